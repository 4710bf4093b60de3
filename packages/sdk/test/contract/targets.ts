import { setupServer } from 'msw/node';
import { generateSync } from 'otplib';
import { describe, test as plainTest, vi } from 'vitest';
import { Client } from '../../../../apps/server/test/harness/client.js';
import { TestClock } from '../../../../apps/server/test/harness/clock.js';
import { API, PUBLIC_URL, test as serverTest } from '../../../../apps/server/test/harness/index.js';
import { createAppVerifier, createVerifier } from '../../../verify/src/index.js';
import { createAppClient, createCanopyClient } from '../../src/index.js';
import { addProvider, followRedirects, REACHES_LOOPBACK } from '../harness/provider.js';
import { createDemoMock, MIA_KEY, MOCK_URL, SETTINGS } from './demo-mock.js';

export { alex, DIRECT, expect, mia, sam } from '../../../../apps/server/test/harness/index.js';

export const refusal = (status, code, more?) => ({ status, code, ...more });
export const INVALID_TOKEN = refusal(401, 'auth.invalid_token');

/** The mock or the server, as a test of the contract sees it. */
class Target {
  constructor(parts) {
    Object.assign(this, parts);
  }

  client(options?) {
    return createCanopyClient({ baseUrl: this.url, accountSlug: 'acme-prod', ...options });
  }

  async signedIn(person, options?) {
    const client = this.client(options);
    await client.signIn(person);
    return client;
  }

  async appClient(slug = 'notes', options?) {
    return createAppClient({
      baseUrl: this.url,
      appId: await this.applicationId(slug),
      ...options,
    });
  }

  /** By a new verifier, as `verify` is. */
  async verifyAtApp(token, slug = 'notes') {
    return createAppVerifier({
      baseUrl: this.issuer,
      appId: await this.applicationId(slug),
      fetch: (url, init) => fetch(url.replace(this.issuer, this.url), init),
    }).verify(token);
  }

  /** Plain `fetch`, with a cookie jar. */
  raw(defaults?) {
    return new Client(this.url, defaults);
  }

  /** By a new verifier, which has the present status. */
  async verify(token, applicationSlug = 'storefront', options?) {
    return createVerifier({
      issuer: this.issuer,
      applicationId: await this.applicationId(applicationSlug),
      fetch: (url, init) => fetch(url.replace(this.issuer, this.url), init),
      ...options,
    }).verify(token);
  }

  totpCode(secret = MIA_KEY, steps = 0) {
    return generateSync({ secret, epoch: Math.floor(Date.now() / 1000) + steps * 30 });
  }
}

/** The SDK, the verifier and the mock all tell the time by `Date.now`. */
async function underClock(clock, work, maxLeadMs = Infinity) {
  const latest = Date.now() + maxLeadMs;
  const now = vi
    .spyOn(Date, 'now')
    .mockImplementation(() => Math.min(clock.now().getTime(), latest));
  await work();
  now.mockRestore();
}

export function mockTarget(mock, clock) {
  return new Target({
    url: MOCK_URL,
    issuer: mock.issuer,
    clock,
    applicationId: (slug) => mock.idsOf(slug).applicationId,
    mailCount: (email) => mock.outbox.filter(({ to }) => to === email).length,
    mailedToken: mock.mailedToken,
    mailedCode: mock.mailedCode,
    invite: mock.invite,
    visitProvider: mock.visitProvider,
    pause: (reason) => mock.pause({ reason }),
  });
}

export async function serverTarget(canopy) {
  for (const [slug, settings] of Object.entries(SETTINGS)) await canopy.configure(slug, settings);
  const mailedToken = async (email) =>
    (await canopy.mailTo(email)).find(({ token }) => token).token;
  return new Target({
    url: canopy.url,
    issuer: PUBLIC_URL,
    clock: canopy.clock,
    applicationId: async (slug) => (await canopy.tenant(slug)).application.id,
    mailCount: async (email) => (await canopy.mailTo(email)).length,
    mailedToken,
    mailedCode: async (email) => /^\d{6,8}$/m.exec((await canopy.mailTo(email))[0].text)[0],
    async invite({ application = 'storefront', email, intent, firstName, lastName }) {
      const body = { email, intent, first_name: firstName, last_name: lastName };
      await (await canopy.keyOf(application)).post(`${API}/identity-invites`, body);
      return mailedToken(email);
    },
    async visitProvider(url, answer, slug = 'notes') {
      await canopy.allowOrigins(slug, [
        new URL(new URL(url).searchParams.get('redirect_to')).origin,
      ]);
      await addProvider(canopy, answer, { slug });
      return followRedirects(canopy.browser(), url);
    },
    pause: (reason) =>
      canopy.db.query(
        `UPDATE applications SET paused_at = created_at, paused_reason = $1 WHERE slug = 'storefront'`,
        [reason],
      ),
  });
}

// The embedded Postgres reads `Date.now` too. Set back by over 24 days, its timer overflows and spins.
const MAX_LEAD_MS = 20 * 86_400_000;

const TESTS = {
  'the mock': plainTest.extend({
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern
    target: async ({}, use) => {
      const clock = new TestClock();
      await underClock(clock, async () => {
        const mock = createDemoMock();
        const msw = setupServer(...mock.handlers);
        msw.listen({ onUnhandledRequest: 'error' });
        await use(mockTarget(mock, clock));
        msw.close();
      });
    },
  }),
  'the server': serverTest.extend({
    canopy: async ({ cluster }, use) => use(await cluster.start(REACHES_LOOPBACK)),
    target: ({ canopy, clock }, use) =>
      underClock(clock, async () => use(await serverTarget(canopy)), MAX_LEAD_MS),
  }),
};

/** Runs the same tests against the mock and against the server. Each gets its `target`. */
export function contract(define) {
  for (const [name, test] of Object.entries(TESTS)) describe(name, () => define(test));
}
