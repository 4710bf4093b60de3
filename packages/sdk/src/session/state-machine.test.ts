import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { tokenOf } from '../../test/harness/stub-server.js';
import { CanopyError } from '../error.js';
import { Session } from './session.js';
import { createTabs } from './tabs.js';

/** The server's rules of rotation and reuse, and one browser's cookie. A request waits until it is delivered. */
class FakeDoor {
  sessions = [];
  cookie = null;
  waiting = [];
  refreshing = 0;
  mostRefreshing = 0;
  reused = false;
  hasRefused = false;
  #serial = 0;

  /** `handle` gives the result, and the cookie if it sets one. */
  #send(handle) {
    const { cookie } = this;
    return new Promise((resolve, reject) => {
      this.waiting.push((fate) => {
        const answer = fate === 'lose the request' ? null : handle(cookie);
        if (fate !== 'arrive') return reject(new CanopyError('sdk.network', fate));
        if (!answer) {
          this.hasRefused = true;
          return reject(new CanopyError('auth.invalid_token', 'Refused'));
        }
        if ('cookie' in answer) this.cookie = answer.cookie;
        resolve(answer.result);
      });
    });
  }

  #grant(session) {
    const access_token = tokenOf(session.person, this.#serial++);
    session.tokens.push(access_token);
    const result = { access_token, expires_in: 900 };
    return { result, cookie: { session, generation: session.generation } };
  }

  #sessionOf(token) {
    return this.sessions.find(({ tokens }) => tokens.includes(token));
  }

  login(person) {
    return this.#send(() => {
      this.sessions.push({ person, generation: 0, open: true, tokens: [] });
      return this.#grant(this.sessions.at(-1));
    });
  }

  refresh(key) {
    this.mostRefreshing = Math.max(this.mostRefreshing, ++this.refreshing);
    return this.#send((cookie) => {
      if (!cookie?.session.open) return null;
      const { session, generation } = cookie;
      if (generation === session.generation)
        Object.assign(session, { generation: generation + 1, key });
      if (generation === session.generation - 1 && key === session.key) return this.#grant(session);
      this.reused = true;
      return null;
    }).finally(() => this.refreshing--);
  }

  logout(token) {
    return this.#send((cookie) => {
      const own = this.#sessionOf(token);
      (cookie?.session.open && cookie.session.person === own.person ? cookie.session : own).open =
        false;
      return { cookie: null };
    });
  }

  me(token) {
    return this.#send(() => ({ result: { id: this.#sessionOf(token).person } }));
  }
}

/** Several tabs' views of one store and one lock. */
function openTabs(door, count) {
  const shared = createTabs('test');
  const watchers = [];
  const set = (name, value) => {
    shared.set(name, value);
    for (const onWrite of watchers) setTimeout(onWrite);
  };
  const tabs = { ...shared, set, watch: (onWrite) => watchers.push(onWrite) };
  return Array.from({ length: count }, () => new Session(door, tabs));
}

const action = fc.record({
  tab: fc.nat(2),
  act: fc.constantFrom(
    ...['sign in as ann', 'sign in as bob', 'sign out', 'restore', 'get a token', 'get a token'],
    ...['replace the token', 'expire', 'wait', 'revoke', 'lose the request', 'lose the reply'],
    ...Array(6).fill('arrive'),
  ),
});

async function play(actions, mayLoseCookie) {
  const door = Object.assign(new FakeDoor(), { mayLoseCookie });
  const tabs = openTabs(door, 3);
  let [pending, hasSignedOut, lastWish] = [0, false, null];
  const unexplained = [];
  const track = (call) => {
    pending++;
    void call.catch(() => {}).finally(() => pending--);
  };
  for (const { state } of tabs)
    state.listeners.add(({ status }) => {
      if (status === 'signed_out' && !hasSignedOut && !door.hasRefused) unexplained.push(status);
    });

  const signIn = (session, id) =>
    session.signingIn(
      () => door.login(id),
      () => ({ id }),
    );
  const deliver = async (fate, index = 0) => {
    door.waiting.splice(index % door.waiting.length, 1)[0]?.(fate);
    await vi.advanceTimersByTimeAsync(1);
  };
  const drain = async () => {
    do await deliver('arrive');
    while (door.waiting.length > 0);
  };
  track(signIn(tabs[0], 'ann'));
  await drain();
  await drain();

  for (const { tab, act } of actions) {
    const session = tabs[tab];
    if (act.startsWith('sign ')) lastWish = act;
    if (act.startsWith('sign in')) track(signIn(session, act.slice(-3)));
    else if (act === 'sign out') {
      hasSignedOut = true;
      track(session.signOut());
    } else if (act === 'restore') track(session.restore());
    else if (act === 'get a token') track(session.getAccessToken());
    else if (act === 'replace the token')
      track(session.getAccessToken().then((token) => session.getAccessToken(token)));
    else if (act === 'expire') vi.setSystemTime(Date.now() + 900_000);
    else if (act === 'wait') await vi.advanceTimersByTimeAsync(60_000);
    else if (act === 'revoke') door.sessions.forEach((each) => (each.open = false));
    else await deliver(act, tab);
  }

  // The network mends, and every tab asks once more with an expired token.
  await drain();
  await vi.advanceTimersByTimeAsync(900_000);
  await drain();
  for (const session of tabs) track(session.restore());
  await drain();
  await drain();

  expect({ pending, unexplained, reused: door.reused }).toEqual({
    pending: 0,
    unexplained: [],
    reused: false,
  });
  expect(door.mostRefreshing).toBe(1);
  const live = door.cookie?.session.open ? door.cookie.session : null;
  for (const { state } of tabs)
    expect(state.current).toMatchObject(
      live ? { status: 'signed_in', identity: { id: live.person } } : { status: 'signed_out' },
    );
  if (lastWish === 'sign out') expect(live).toBeNull();
}

afterEach(() => void vi.useRealTimers());

test('in any order of calls and lost messages: one refresh at a time, no reuse, no hang, and no sign-out that nobody asked for', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] });
  await fc.assert(
    fc
      .asyncProperty(fc.array(action, { maxLength: 40, size: 'max' }), fc.boolean(), play)
      .afterEach(() => void vi.clearAllTimers()),
    { seed: 20, numRuns: 500 },
  );
});
