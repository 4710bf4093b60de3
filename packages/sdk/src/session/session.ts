import { hasCode, type CanopyError } from '../error.js';
import { BackOff } from './back-off.js';
import { HeldToken, type Tokens } from './held-token.js';
import { asCanopyError, endsSession, explainMissingCookie, signedOut } from './refusals.js';
import { Observable, type SessionState } from './state.js';
import { randomKey } from './tab-lock.js';
import type { Tabs } from './tabs.js';

type Renewed<Person> = Tokens & { person?: Person };

/** The three requests that keep a session, at one of the server's doors. */
export interface SessionDoor<Person> {
  /** `person` is set where the answer says who it is for, and saves asking `me`. */
  refresh(idempotencyKey: string): Promise<Renewed<Person>>;
  logout(accessToken: string): Promise<unknown>;
  me(accessToken: string): Promise<Person>;
  /** The server is on another host than the page, so the browser may hold its cookie back. */
  mayLoseCookie?: boolean;
  /** Stores the refresh token of a sign-in, where no cookie does. */
  keep?(tokens: Tokens): void;
}

// The tabs share a mark: a random value that is new with each sign-in and sign-out. A sign-out's
// starts with LEAVING, and turns into OUT once the server knows of it.
const LEAVING = 'leaving';
const OUT = 'out';

function isLeaving(mark: string | null): boolean {
  return mark?.startsWith(LEAVING) ?? false;
}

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
  #signOuts = 0;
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

  /** For when the claims have changed. If the server cannot be asked now, a later call does it. */
  async renewToken(): Promise<void> {
    if (this.#token) await this.getAccessToken(this.#token.value).catch(() => undefined);
  }

  /** Runs a step of a sign-in, which may set the cookie, and takes up the session if it opened one. */
  async signingIn<Answer extends Partial<Tokens>>(
    call: () => Promise<Answer>,
    personOf: (answer: Answer) => Person,
  ): Promise<Answer> {
    const signOuts = this.#signOuts;
    if (this.#tabs.load) await this.#tabs.load();
    if (signOuts !== this.#signOuts) throw signedOut();
    // Queued first, as the new cookie or token will replace the only means of ending the old session.
    void this.#leave();
    const mark = this.#sharedMark();
    return this.#tabs.lock(async () => {
      const answer = await call();
      if (answer.access_token === undefined) return answer;
      const token = new HeldToken(answer as Tokens);
      this.#door.keep?.(answer as Tokens);
      this.#tabs.set('key', randomKey());
      if (this.#door.mayLoseCookie) await this.#proveCookie(token);
      // A sign-out came in meanwhile, in some tab. It has the last word.
      if (this.#sharedMark() !== mark && isLeaving(this.#sharedMark()))
        return this.#abandon(token, signedOut());

      this.#setMark(randomKey());
      this.#reset();
      this.#token = token;
      this.#person = personOf(answer);
      this.state.set({ status: 'signed_in', identity: this.#person });
      return answer;
    });
  }

  /** Signed out here and in every tab at once. On the server too, now or as soon as it can be reached. */
  signOut(): Promise<void> {
    const token = this.#token?.valid ? this.#token.value : undefined;
    this.#signOuts++;
    this.#setMark(LEAVING + randomKey());
    this.#reset();
    // Queued before the listeners hear, as one of them may start the next sign-in.
    const left = this.#leave(token);
    this.#end();
    return left;
  }

  /** Refreshes at once, so that a blocked cookie shows now and not as a sign-out a quarter of an hour later. */
  async #proveCookie(token: HeldToken): Promise<void> {
    const error = await this.#exchange().catch(explainMissingCookie);
    if (!hasCode(error, 'sdk.cookie_blocked')) return;
    this.#reset();
    this.state.set({ status: 'signed_out', error });
    await this.#abandon(token, error);
  }

  /** Closes a session that was opened and will not be used. */
  async #abandon(token: HeldToken, error: CanopyError): Promise<never> {
    await this.#door.logout(token.value).catch(() => undefined);
    throw error;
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
      isLeaving(this.#mark) ||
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
    return isLeaving(this.#mark) || this.#mark === OUT;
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
      this.#person = tokens.person ?? this.#person;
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

  /**
   * The key is stored until an answer arrives, so a lost reply can be asked for again, even after a
   * reload. The next is stored ahead of need, so that two tabs that slip past the lock send the same.
   */
  async #exchange(): Promise<Renewed<Person>> {
    const key = this.#tabs.get('key') ?? randomKey();
    this.#tabs.set('key', key);
    const tokens = await this.#door.refresh(key);
    if (typeof tokens.access_token !== 'string') throw asCanopyError(tokens);
    if (this.#tabs.get('key') === key) this.#tabs.set('key', randomKey());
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
    const mark = this.#sharedMark();
    const viaRefresh = async (): Promise<unknown> =>
      this.#door.logout((await this.#exchange()).access_token);
    if (!isLeaving(mark)) return;

    const leave = async (): Promise<void> => {
      if (!isLeaving(this.#sharedMark())) return;
      try {
        await (token === undefined ? viaRefresh() : this.#door.logout(token).catch(viaRefresh));
      } catch (error) {
        if (!endsSession(error)) throw error;
      }
      // A later sign-out keeps its mark, as a sign-in may be queued between the two.
      if (this.#sharedMark() === mark) this.#setMark(OUT);
    };
    await this.#tabs.lock(leave).catch((error: unknown) => {
      this.#backOff.fail(asCanopyError(error).retryAfter);
    });
  }

  /** This tab's stands in if it is gone: many apps clear their storage as they sign out. */
  #sharedMark(): string | null {
    return this.#tabs.get('mark') ?? this.#mark;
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
