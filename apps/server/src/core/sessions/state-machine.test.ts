import fc from 'fast-check';
import {
  claimsOf,
  deleteSession,
  INVALID_TOKEN,
  logout,
  me,
  OK,
  readStatus,
  refresh,
  REFRESH_COOKIE,
  refreshTokenOf,
  sidOf,
  withKey,
} from '../../../test/harness/direct-api.js';
import { alex, expect, test } from '../../../test/harness/index.js';

const DAY = 86_400;
const GRACE = 10;
const KEYS = [undefined, 'the-first-of-two-keys', 'the-second-of-two-keys'];

/** What a session is promised to do, with time in seconds since its sign-in. */
class Model {
  state = 'live';
  now = 0;
  generation = 0;
  rotatedAt = 0;
  key = undefined;
  accessUntil = 900;

  get isSignedIn() {
    return this.state !== 'revoked' && this.now < this.accessUntil;
  }

  /** Gives the generation that is handed out, or null. */
  refresh(generation, key) {
    const age = this.now - this.rotatedAt;
    const sameKey = key !== undefined && key === this.key && age < DAY;
    const isRetry = generation === this.generation - 1 && (sameKey || age < GRACE);
    if (generation !== this.generation && !isRetry) this.state = 'revoked';
    if (this.state !== 'live' || age >= 180 * DAY) return null;

    if (!isRetry) Object.assign(this, { generation: generation + 1, rotatedAt: this.now, key });
    this.accessUntil = this.now + 900;
    return this.generation;
  }
}

const present = (token) => ({ cookies: { [REFRESH_COOKIE]: token } });

/** Each does one thing to both the model and the server, and compares their answers. */
const ACTIONS = {
  async refresh({ model, browser, chain }, { back, key }) {
    const generation = Math.max(0, model.generation - back);
    const response = await refresh(browser, { ...present(chain[generation]), ...withKey(key) });
    const next = model.refresh(generation, key);
    expect(response).toMatchObject(next === null ? INVALID_TOKEN : OK);
    if (next === null) return;
    chain[next] ??= refreshTokenOf(response);
    expect(chain.indexOf(refreshTokenOf(response))).toBe(next);
    browser.defaults.token = response.data.access_token;
  },
  async forge({ browser }) {
    const forged = `${sidOf(browser)}.0.${'A'.repeat(43)}`;
    expect(await refresh(browser, present(forged))).toMatchObject(INVALID_TOKEN);
  },
  async logOut({ model, browser }) {
    expect(await logout(browser)).toMatchObject(model.isSignedIn ? OK : INVALID_TOKEN);
    if (model.isSignedIn) model.state = 'closed';
  },
  async revoke({ model, browser }) {
    const allowed = model.isSignedIn && model.state === 'live';
    expect((await deleteSession(browser, sidOf(browser))).status).toBe(allowed ? 204 : 401);
    if (allowed) model.state = 'revoked';
  },
  wait({ model, clock }, { seconds }) {
    clock.advance({ seconds });
    model.now += seconds;
  },
};

const action = (weight, name, fields) => ({
  weight,
  arbitrary: fc.record({ name: fc.constant(name), ...fields }),
});
const keys = fc.constantFrom(...KEYS);
const histories = fc.array(
  fc.oneof(
    action(8, 'refresh', { back: fc.constant(0), key: keys }),
    action(6, 'refresh', { back: fc.constant(1), key: keys }),
    action(1, 'refresh', { back: fc.integer({ min: 2, max: 4 }), key: keys }),
    action(6, 'wait', {
      seconds: fc.constantFrom(1, GRACE - 1, GRACE, 899, 900, DAY - 1, DAY, 180 * DAY),
    }),
    action(1, 'forge'),
    action(1, 'logOut'),
    action(1, 'revoke'),
  ),
  { minLength: 4, maxLength: 12 },
);

test('any history of refreshes, retries, logouts and waits, on two nodes, goes as the rules say', async ({
  cluster,
  canopy,
  clock,
}) => {
  const nodes = [canopy, await cluster.start()];
  await canopy.configure('storefront', { refreshReuseGraceSeconds: GRACE });
  const endings = new Set();

  await fc.assert(
    fc.asyncProperty(histories, async (history) => {
      const browser = await canopy.signIn(alex);
      const model = new Model();
      const world = { model, browser, clock, chain: [browser.jar[REFRESH_COOKIE]] };

      for (const [index, step] of history.entries()) {
        browser.defaults.via = nodes[index % 2];
        await ACTIONS[step.name](world, step);
        expect(await me(browser, { via: nodes[(index + 1) % 2] })).toMatchObject(
          model.isSignedIn ? OK : INVALID_TOKEN,
        );
      }

      const { revoked } = (await readStatus(canopy, claimsOf(browser).application_id)).body;
      if (model.now < model.accessUntil) {
        expect(revoked.some(({ sid }) => sid === sidOf(browser))).toBe(model.state === 'revoked');
      }
      endings.add(model.state);
    }),
    { seed: 20_260_404, numRuns: 40 },
  );

  expect(endings).toEqual(new Set(['live', 'closed', 'revoked']));
});
