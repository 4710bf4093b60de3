import { OK } from '../../../test/harness/direct-api.js';
import { alex, expect, test } from '../../../test/harness/index.js';
import {
  accept,
  IDENTITIES,
  identityBody,
  invalid,
  INVITES,
  listed,
  loginTo,
  NEW_PASSWORD,
  tokenOf,
} from '../../../test/harness/management.js';

const BULK = `${IDENTITIES}/bulk-create`;

test('a bulk request answers 200 when every row succeeds', async ({ canopy }) => {
  const backend = await canopy.keyOf('storefront');
  const identities = [identityBody({ password: NEW_PASSWORD }), identityBody()];

  expect(await backend.post(BULK, { identities })).toMatchObject({
    status: 200,
    body: {
      summary: { total: 2, succeeded: 2, failed: 0 },
      results: identities.map(({ email }, index) => ({
        index,
        status: 'success',
        code: 201,
        data: { email },
      })),
    },
  });
  expect(await loginTo(canopy, 'storefront', identities[0])).toMatchObject(OK);
});

test('a bad row fails alone, with its reason and its input, but never its password', async ({
  canopy,
}) => {
  const backend = await canopy.keyOf('notes');
  const row = (fields) => identityBody({ password: NEW_PASSWORD, ...fields });
  const identities = [
    row({ email: 'first@example.com' }),
    row({ email: 'FIRST@example.com' }),
    row({ email: 'no-at-sign' }),
    row({ password: 'weak but secret' }),
    row({ password: undefined, Pasword: NEW_PASSWORD }),
    row({ first_name: 7 }),
    `row@example.com,${NEW_PASSWORD}`,
    null,
    row({ email: 'last@example.com' }),
  ];

  const { status, body, text } = await backend.post(BULK, { identities });

  expect(status).toBe(207);
  expect(body.summary).toEqual({ total: 9, succeeded: 2, failed: 7 });
  expect(body.results.map(({ code }) => code)).toEqual([201, 409, ...Array(6).fill(400), 201]);
  expect(body.results[1]).toEqual({
    index: 1,
    status: 'error',
    code: 409,
    input: { email: 'FIRST@example.com', first_name: 'Test', last_name: 'Person' },
    error: { code: 'auth.email_taken', message: expect.any(String) },
  });
  expect(body.results[2].error).toMatchObject(invalid('email').error);
  expect(text).not.toContain(NEW_PASSWORD);
  expect(text).not.toContain('weak but secret');
  expect(await listed(backend, `${IDENTITIES}?sort_by=email`, 'email')).toEqual([
    'first@example.com',
    'last@example.com',
  ]);
});

test('a row with text that cannot be stored fails alone too', async ({ canopy }) => {
  const backend = await canopy.keyOf('notes');
  const nested = JSON.parse(`${'{"a":'.repeat(40)}1${'}'.repeat(40)}`);
  const identities = [
    identityBody({ first_name: 'nul\0' }),
    identityBody({ metadata: nested }),
    identityBody(),
  ];

  expect(await backend.post(BULK, { identities })).toMatchObject({
    status: 207,
    body: { results: [{ code: 400, input: null }, { code: 400, input: null }, { code: 201 }] },
  });
});

test('a bulk request takes 1 to 200 rows', async ({ canopy }) => {
  const backend = await canopy.keyOf('notes');
  const rows = (length) => Array.from({ length }, () => identityBody());

  for (const identities of [undefined, [], identityBody(), rows(201)])
    expect(await backend.post(BULK, { identities })).toMatchObject(invalid('identities'));
  expect(await backend.post(BULK, { identities: rows(200) })).toMatchObject(OK);
  expect((await backend.get(IDENTITIES)).body.pagination.item_count).toBe(200);
});

test('each invite of a bulk request is judged as it would be alone', async ({ canopy }) => {
  const backend = await canopy.keyOf('storefront', ['identity.manage']);
  const invites = [
    { email: 'new@example.com' },
    { email: 'New@example.com' },
    { email: 'quiet@example.com', send_email: false },
    { email: alex.email },
    { email: alex.email, intent: 'password_reset' },
  ];

  const { status, body } = await backend.post(`${INVITES}/bulk-create`, { invites });

  expect(status).toBe(207);
  expect(body.results.map(({ code }) => code)).toEqual([201, 409, 201, 409, 403]);
  expect(await canopy.mailTo('new@example.com')).toHaveLength(1);
  expect(await canopy.mailTo('quiet@example.com')).toEqual([]);
  expect(await accept(canopy, tokenOf(body.results[2].data.accept_url))).toMatchObject(OK);
});
