import { hasCode, type CanopyError } from '../error.js';
import { BackOff } from './back-off.js';
import { HeldToken, type Tokens } from './held-token.js';
import { asCanopyError, endsSession, explainMissingCookie, signedOut } from './refusals.js';
import { Observable, type SessionState } from './state.js';
import { randomKey } from './tab-lock.js';
import type { Tabs } from './tabs.js';

/** The three requests that keep a session, at one of the server's doors. */
export interface SessionDoor<Person> {
  refresh(idempotencyKey: string): Promise<Tokens>;
  logout(accessToken: string): Promise<unknown>;
  me(accessToken: string): Promise<Person>;
}

// The tabs share a mark: one of these, or a random value that is new with each sign-in.
const LEAVING = 'leaving';
const OUT = 'out';

/** Keeps one person signed in: across calls, tabs, reloads and outages. */
export class Session<Person extends { id: string }> {
  readonly state = new Observable<SessionState<Person>>({ status: 'loading' });
  readonly #door: SessionDoor<Person>;
  readonly #tabs: Tabs;
  readonly #backOff = new BackOff(() => {
    this.#retry();
  });
  #token: HeldToken | undefined;
  #person: Person | null = null;
  #mark: string | null;
  /** Rises with each sign-in and sign-out. An answer that began in an earlier epoch is dropped. */
  #epoch = 0;
  #renewal: Promise<void> | undefined;

  constructor(door: SessionDoor<Person>, tabs: Tabs) {
    this.#door = door;
    this.#tabs = tabs;
    this.#mark = tabs.get('mark');
    tabs.watch(
      () => {
        if (this.#follow()) this.#retry();
      },
      () => {
        this.#retry();
      },
    );
  }

  /** Asks the server unless a fresh token is at hand. It never rejects. */
  async restore(): Promise<SessionState<Person>> {
    this.#follow();
    if (this.#isDue(true)) await this.#renew();
    await this.#settle();
    return this.state.current;
  }

  /** `refused` is a token that an API has answered with 401. It is replaced if it can be. */
  async getAccessToken(refused?: string): Promise<string | null> {
    this.#follow();
    if (this.#token && this.#token.value === refused) this.#token.refused = true;
    if (this.state.current.status !== 'signed_out' && this.#isDue()) await this.#renew();
    await this.#settle();

    const state = this.state.current;
    if (this.#token?.valid) return this.#token.value;
    if (state.status === 'unavailable') throw state.error;
    return null;
  }

  /** Runs a step of a sign-in, which may set the cookie, and takes up the session if it opened one. */
  async signingIn<Answer extends Partial<Tokens>>(
    call: () => Promise<Answer>,
    personOf: (answer: Answer) => Person,
  ): Promise<Answer> {
    // First, as the new cookie will replace the only means of ending the old session.
    await this.#leave();
    const epoch = this.#epoch;
    return this.#tabs.lock(async () => {
      const answer = await call();
      if (answer.access_token === undefined) return answer;
      // A sign-out came in meanwhile. It is queued behind this, and closes the new session.
      if (epoch !== this.#epoch && this.#mark === LEAVING) throw signedOut();

      this.#tabs.set('key', null);
      this.#setMark(randomKey());
      this.#reset();
      this.#token = new HeldToken(answer as Tokens);
      this.#person = personOf(answer);
      this.state.set({ status: 'signed_in', identity: this.#person });
      return answer;
    });
  }

  /** Refreshes at once, so that a blocked cookie shows now and not as a sign-out a quarter of an hour later. */
  async proveCookie(): Promise<void> {
    const token = this.#token?.value;
    try {
      await this.#tabs.lock(() => this.#exchange());
    } catch (thrown) {
      const error = explainMissingCookie(thrown);
      if (!hasCode(error, 'sdk.cookie_blocked')) return;
      await this.#signOut(token, error);
      throw error;
    }
  }

  /** Signed out here and in every tab at once. On the server too, now or as soon as it can be reached. */
  signOut(): Promise<void> {
    return this.#signOut(this.#token?.valid ? this.#token.value : undefined);
  }

  #signOut(token: string | undefined, error?: CanopyError): Promise<void> {
    this.#setMark(LEAVING);
    this.#reset();
    this.#end(error);
    return this.#leave(token);
  }

  #isDue(eager = false): boolean {
    return !(this.#token?.fresh && this.#person) && !this.#backOff.blocks(eager);
  }

  /** A sign-in in another tab can overtake a renewal, and its session must then be picked up. */
  async #settle(): Promise<void> {
    while (this.state.current.status === 'loading') await this.#renew();
  }

  /** With nobody listening, the next call does it. */
  #retry(): void {
    const { current, listeners } = this.state;
    const wanted =
      this.#mark === LEAVING ||
      (listeners.size > 0 && ['loading', 'unavailable'].includes(current.status));
    if (wanted && !this.#backOff.blocks(true)) void this.#renew();
  }

  /** Takes over a sign-in or sign-out of another tab. True if there was one. */
  #follow(): boolean {
    const mark = this.#tabs.get('mark');
    if (mark === null || mark === this.#mark) return false;
    this.#mark = mark;
    this.#reset();
    if (this.#hasLeft()) this.#end();
    else this.state.set({ status: 'loading' });
    return true;
  }

  #hasLeft(): boolean {
    return this.#mark === LEAVING || this.#mark === OUT;
  }

  #renew(): Promise<void> {
    const epoch = this.#epoch;
    const isCurrent = (): boolean => !this.#follow() && epoch === this.#epoch;
    return (this.#renewal ??= Promise.resolve()
      .then(() => this.#fetchSession(isCurrent))
      .catch((error: unknown) => {
        if (isCurrent()) this.#fail(error);
      })
      .finally(() => {
        if (epoch === this.#epoch) this.#renewal = undefined;
      }));
  }

  async #fetchSession(isCurrent: () => boolean): Promise<void> {
    if (this.#hasLeft()) {
      this.#end();
      return this.#leave();
    }

    let token = this.#token;
    if (!token?.fresh) {
      const tokens = await this.#tabs.lock(async () => isCurrent() && this.#exchange());
      if (!tokens || !isCurrent()) return;
      token = this.#token = new HeldToken(tokens);
    }
    if (!this.#person || !token.isOf(this.#person)) {
      this.#person = null;
      const person = await this.#door.me(token.value);
      if (!isCurrent()) return;
      this.#person = person;
    }
    this.#backOff.reset();
    this.state.set({ status: 'signed_in', identity: this.#person });
  }

  /** The key is stored until an answer arrives, so a lost reply can be asked for again, even after a reload. */
  async #exchange(): Promise<Tokens> {
    const key = this.#tabs.get('key') ?? randomKey();
    this.#tabs.set('key', key);
    const tokens = await this.#door.refresh(key);
    if (typeof tokens.access_token !== 'string') throw asCanopyError(tokens);
    if (this.#tabs.get('key') === key) this.#tabs.set('key', null);
    return tokens;
  }

  #fail(thrown: unknown): void {
    const error = asCanopyError(thrown);
    if (endsSession(error)) {
      const wasInUse = this.#person !== null;
      this.#reset();
      this.#end(wasInUse ? error : undefined);
    } else {
      this.#backOff.fail(error.retryAfter);
      this.state.set({ status: 'unavailable', identity: this.#person, error });
    }
  }

  /** Logout needs an access token, so without a good one it refreshes first. */
  async #leave(token?: string): Promise<void> {
    const isPending = (): boolean => this.#tabs.get('mark') === LEAVING;
    const viaRefresh = async (): Promise<unknown> =>
      this.#door.logout((await this.#exchange()).access_token);
    if (!isPending()) return;

    await this.#tabs.lock(async () => {
      if (!isPending()) return;
      try {
        await (token === undefined ? viaRefresh() : this.#door.logout(token).catch(viaRefresh));
      } catch (error) {
        if (!endsSession(error)) {
          this.#backOff.fail(asCanopyError(error).retryAfter);
          return;
        }
      }
      if (isPending()) this.#setMark(OUT);
    });
  }

  #setMark(mark: string): void {
    this.#tabs.set('mark', (this.#mark = mark));
  }

  #reset(): void {
    this.#epoch++;
    this.#token = this.#renewal = undefined;
    this.#person = null;
    this.#backOff.reset();
  }

  #end(error?: CanopyError): void {
    if (this.state.current.status !== 'signed_out')
      this.state.set(error ? { status: 'signed_out', error } : { status: 'signed_out' });
  }
}
