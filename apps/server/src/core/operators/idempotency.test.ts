import { OK, withKey } from '../../../test/harness/direct-api.js';
import { expect, test } from '../../../test/harness/index.js';
import {
  IDENTITIES,
  identityBody,
  INVITES,
  NEW_PASSWORD,
} from '../../../test/harness/management.js';

const BULK = `${IDENTITIES}/bulk-create`;
const ONCE = withKey('import-1');

test('an Idempotency-Key gets the first answer for 24 hours, and then counts as new', async ({
  canopy,
  clock,
}) => {
  const backend = await canopy.keyOf('storefront');
  const body = { identities: [identityBody(), identityBody({ email: 'bad' })] };
  const first = await backend.post(BULK, body, ONCE);
  expect(first).toMatchObject({ status: 207, body: { summary: { succeeded: 1 } } });
  expect(first.headers).not.toHaveProperty('idempotent-replayed');

  clock.advance({ hours: 24, seconds: -1 });
  expect(await backend.post(BULK, body, ONCE)).toMatchObject({
    status: 207,
    text: first.text,
    headers: { 'idempotent-replayed': 'true' },
  });
  clock.advance({ seconds: 1 });
  expect((await backend.post(BULK, body, ONCE)).body.results[0].code).toBe(409);
});

test.for([
  [BULK, { identities: [identityBody({ password: NEW_PASSWORD })] }, 'identity.created'],
  [`${INVITES}/bulk-create`, { invites: [{ email: 'new@example.com' }] }, 'invite.created'],
])(
  'parallel requests to %s with one key, on two nodes, do the work once',
  async ([path, body, action], { cluster, canopy }) => {
    const nodes = [canopy, await cluster.start()];
    const backend = await canopy.keyOf('storefront');

    const answers = await Promise.all(
      [...nodes, ...nodes, ...nodes].map((via) => backend.post(path, body, { ...ONCE, via })),
    );

    for (const answer of answers) expect(answer).toMatchObject({ ...OK, text: answers[0].text });
    expect(await canopy.auditEvents(action)).toHaveLength(1);
  },
);

test("one caller's Idempotency-Key never gets the answer of another caller or route", async ({
  canopy,
}) => {
  const [first, second] = [await canopy.keyOf('storefront'), await canopy.keyOf('storefront')];

  for (const [client, path, field] of [
    [first, BULK, 'identities'],
    [second, BULK, 'identities'],
    [first, `${INVITES}/bulk-create`, 'invites'],
  ]) {
    const row = identityBody();
    const { body } = await client.post(path, { [field]: [row] }, ONCE);
    expect(body.results).toMatchObject([{ data: { email: row.email } }]);
  }
});

test('a request that is refused whole does not use up its key', async ({ canopy }) => {
  const backend = await canopy.keyOf('storefront');

  expect(await backend.post(BULK, { identities: [] }, ONCE)).toMatchObject({ status: 400 });
  expect(await backend.post(BULK, { identities: [identityBody()] }, ONCE)).toMatchObject(OK);
});
