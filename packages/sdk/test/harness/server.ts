import { createServer } from 'node:http';
import { generateSync } from 'otplib';
import { onTestFinished } from 'vitest';
import { alex, owner } from '../../../../apps/server/test/harness/index.js';
import { createPortalClient } from '../../src/admin/index.js';
import { createCanopyClient } from '../../src/index.js';

export * from '../../../../apps/server/test/harness/index.js';

const MIA_KEY = 'JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP';

export const clientOf = (canopy, options?) =>
  createCanopyClient({ baseUrl: canopy.url, accountSlug: 'acme-prod', ...options });

export async function signedIn(canopy, person = alex, options?) {
  const client = clientOf(canopy, options);
  await client.signIn(person);
  return client;
}

/** The demo's owner, in one of its Applications. */
export async function portalOf(canopy, applicationSlug = 'storefront') {
  const portal = createPortalClient({ baseUrl: canopy.url });
  const step = await portal.signIn(owner);
  await step.select(step.applications.find(({ slug }) => slug === applicationSlug).id);
  return portal;
}

/** Moves the server's clock on to a code that is not spent. */
export function nextCode(clock, secret = MIA_KEY) {
  clock.advance({ seconds: 30 });
  return generateSync({ secret, epoch: Math.floor(clock.now().getTime() / 1000) });
}

export const claimsOf = (token) => JSON.parse(Buffer.from(token.split('.')[1], 'base64url'));

export const sessionStates = async ({ db }) =>
  (await db.query('SELECT state FROM sessions ORDER BY id')).map(({ state }) => state);

/** Some other server on loopback, until the test ends. Gives its origin. */
export async function serve(handler, host = '127.0.0.1') {
  const server = createServer(handler);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://${host}:${server.address().port}`;
}
