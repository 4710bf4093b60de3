import { setImmediate } from 'node:timers/promises';
import { describe, expect, sessionStates, test } from '../../test/harness/server.js';
import { createAppClient } from '../index.js';

const kim = { email: 'kim@acme.com', password: 'Str0ng-enough' };

/** A phone: a storage and a network that outlive each `launch` of the app, and that a test can break. */
class Device {
  entries = new Map();
  /** The names of the storage's methods that throw. */
  broken = [];
  /** Answers in the server's place. It gets the real `fetch` of the request. */
  network = (send) => send();
  sent = [];
  #kills = 0;

  constructor(
    private readonly canopy,
    private readonly isAsync,
  ) {}

  #method(name, work) {
    const run = (key, value) => {
      // As Expo's SecureStore has it.
      if (this.broken.includes(name) || !/^[\w.-]+$/.test(key)) throw new Error('Refused');
      return work(key, value);
    };
    return this.isAsync ? (key, value) => setImmediate().then(() => run(key, value)) : run;
  }

  /** The clients so far never reach the server again, as if their app had been closed. */
  kill() {
    this.#kills++;
  }

  launch(options?) {
    const kills = this.#kills;
    return createAppClient({
      baseUrl: this.canopy.url,
      appId: 'app_demo',
      storage: {
        getItem: this.#method('getItem', (key) => this.entries.get(key)),
        setItem: this.#method('setItem', (key, value) => this.entries.set(key, value)),
        removeItem: this.#method('removeItem', (key) => this.entries.delete(key)),
      },
      fetch: (request) => {
        if (kills !== this.#kills) return offline();
        this.sent.push(request.url.split('/').pop());
        return this.network(() => fetch(request));
      },
      ...options,
    });
  }

  get token() {
    return [...this.entries].find(([key]) => key.endsWith('.token'))?.[1];
  }
}

const offline = () => Promise.reject(new TypeError('Offline'));
const online = (send) => send();

describe.for([
  ['a synchronous storage', false],
  ['an asynchronous storage', true],
])('with %s and no DOM', ([, isAsync]) => {
  async function signedUp(canopy) {
    const device = new Device(canopy, isAsync);
    const client = device.launch();
    await client.signUp(kim);
    device.sent = [];
    return { device, client };
  }

  test('a restart picks the session up, by one refresh for all calls', async ({ canopy }) => {
    const { device } = await signedUp(canopy);
    const client = device.launch();

    const tokens = await Promise.all(Array.from({ length: 20 }, client.getAccessToken));

    expect(new Set(tokens)).toEqual(new Set([expect.any(String)]));
    expect(client.getState()).toMatchObject({
      status: 'signed_in',
      identity: { email: kim.email },
    });
    expect(device.sent).toEqual(['refresh']);
    expect([...device.entries.values()]).not.toContain(tokens[0]);
  });

  test("an empty storage, or another Application's session, is signed out with no request", async ({
    canopy,
  }) => {
    const { device } = await signedUp(canopy);

    expect(await device.launch({ appId: 'app_other' }).restore()).toEqual({ status: 'signed_out' });
    device.entries.clear();
    expect(await device.launch().restore()).toEqual({ status: 'signed_out' });
    expect(device.sent).toEqual([]);
  });

  test('a lost reply is asked for again after a restart, and is no reuse', async ({ canopy }) => {
    const { device } = await signedUp(canopy);
    device.network = (send) => send().then(offline);
    expect((await device.launch().restore()).status).toBe('unavailable');

    device.network = online;

    expect((await device.launch().restore()).status).toBe('signed_in');
    expect(await canopy.auditEvents('auth.refresh_repeated')).toHaveLength(1);
    expect((await device.launch().restore()).status).toBe('signed_in');
  });

  test('no outage signs out', async ({ canopy }) => {
    const { device } = await signedUp(canopy);
    const { token } = device;
    const limited = { code: 'RATE_LIMITED', message: 'Wait', remediation: 'Wait' };

    for (const [network, code] of [
      [offline, 'sdk.network'],
      [() => Response.json({ error: limited }, { status: 429 }), 'request.rate_limited'],
      [
        () => Response.json({ error: 'Away', code: 'server.unavailable' }, { status: 503 }),
        'server.unavailable',
      ],
      [() => Response.json({ error: 'Unauthorized' }, { status: 401 }), 'sdk.unexpected_response'],
      [() => Response.json({ ok: true }), 'sdk.unexpected_response'],
    ]) {
      device.network = network;
      expect(await device.launch().restore()).toMatchObject({
        status: 'unavailable',
        error: { code },
      });
    }

    expect(device.token).toBe(token);
  });

  test('signing out removes the token, and so does a revoked session', async ({ canopy }) => {
    const { device, client } = await signedUp(canopy);
    await client.signOut();
    expect([device.token, await sessionStates(canopy)]).toEqual([undefined, ['closed']]);

    await client.signIn(kim);
    await canopy.db.query(`UPDATE sessions SET state = 'revoked'`);
    expect((await device.launch().restore()).status).toBe('signed_out');
    expect(device.token).toBeUndefined();
  });

  test('a sign-out made offline holds after a restart, and then reaches the server', async ({
    canopy,
  }) => {
    const { device, client } = await signedUp(canopy);
    device.network = offline;
    await client.signOut();
    device.kill();
    device.network = online;

    expect(await device.launch().restore()).toEqual({ status: 'signed_out' });

    await expect.poll(() => device.token, { timeout: 30_000 }).toBeUndefined();
    expect(await sessionStates(canopy)).toEqual(['closed']);
  });

  test('a sign-in that is the first call after such a restart ends the old session, and stands', async ({
    canopy,
  }) => {
    const { device, client } = await signedUp(canopy);
    device.network = offline;
    await client.signOut();
    device.kill();
    device.network = online;

    await device.launch().signIn(kim);

    expect((await sessionStates(canopy)).sort()).toEqual(['closed', 'live']);
    expect((await device.launch().restore()).status).toBe('signed_in');
  });

  test('a sign-out has the last word over a sign-in that is under way', async ({ canopy }) => {
    const { device } = await signedUp(canopy);
    const client = device.launch();

    const [signIn] = await Promise.allSettled([client.signIn(kim), client.signOut()]);

    expect(signIn.reason).toMatchObject({ code: 'sdk.signed_out' });
    expect([device.token, await sessionStates(canopy)]).toEqual([undefined, ['closed']]);
  });

  test('a late reply does not put a spent token over a newer one', async ({ canopy }) => {
    const { device } = await signedUp(canopy);
    device.network = async (send) => {
      const reply = await send();
      device.network = online;
      await device.launch().restore();
      await device.launch().restore();
      return reply;
    };
    await device.launch().restore();

    expect((await device.launch().restore()).status).toBe('signed_in');
  });

  test.for(['getItem', 'setItem'])(
    'a failing %s is an outage, and spends no token',
    async (method, { canopy }) => {
      const { device } = await signedUp(canopy);
      const client = device.launch();
      device.broken = [method];

      expect(await client.restore()).toMatchObject({
        status: 'unavailable',
        error: { code: 'sdk.storage_failed' },
      });
      expect(device.sent).toEqual([]);

      device.broken = [];
      expect((await client.restore()).status).toBe('signed_in');
    },
  );

  test('a storage that takes no writes does not keep a sign-out from the server', async ({
    canopy,
  }) => {
    const { device, client } = await signedUp(canopy);
    device.broken = ['setItem', 'removeItem'];

    await client.signOut();

    expect(await sessionStates(canopy)).toEqual(['closed']);
  });
});
