import { parse } from 'csv-parse/sync';
import { decodeJwt } from 'jose';
import { AuthenticatorApp } from '../../../test/harness/authenticator-app.js';
import { alex, DIRECT, expect, mia, test } from '../../../test/harness/index.js';
import { exported, jsonLines, storedPeople, upload } from '../../../test/harness/transfer.js';
import { DEMO } from '../demo/demo.js';

const KEY = {
  type: 'webauthn',
  label: 'Key',
  enrolled_at: '2024-03-01T10:00:00.000Z',
  credential_id: 'Y3JlZA',
  public_key: 'cHVibGlj',
  rp_id: 'example.com',
  transports: ['usb'],
  is_passkey: true,
  sign_count: 7,
};

/** Another installation, with its own keyring, and the demo's Applications but none of its people. */
async function elsewhere(emptyCluster) {
  const other = await emptyCluster.start();
  await other.db.query(
    `DELETE FROM people WHERE directory_id IN (SELECT id FROM directories WHERE kind <> 'portal')`,
  );
  return other;
}

test('an export signs the same people in at another installation, with the same sub and factors', async ({
  canopy,
  emptyCluster,
}) => {
  const other = await elsewhere(emptyCluster);
  const { sub } = decodeJwt((await canopy.signIn(alex)).defaults.token);
  await upload(
    await other.keyOf('storefront'),
    (await exported(canopy, 'storefront', { format: 'csv' })).text,
  );
  expect(decodeJwt((await other.signIn(alex)).defaults.token).sub).toBe(sub);

  const { text } = await exported(canopy, 'payroll', { includeSecrets: true });
  await upload(await other.keyOf('payroll'), text);
  const { data } = await other.post(`${DIRECT}/login`, mia);
  expect(data.access_token).toBeUndefined();
  const code = new AuthenticatorApp(DEMO.totpKey, other.clock).code();
  const answer = await other.post(`${DIRECT}/mfa/challenge/totp`, { ...data.mfa_challenge, code });
  expect(decodeJwt(answer.data.access_token).sub).toBe(JSON.parse(text).id);
});

test('security keys and social links go out as they came in, for someone with no email too', async ({
  canopy,
}) => {
  const key = await canopy.keyOf('notes');
  const urls = {
    authorization_url: 'https://sso.example.com/a',
    token_url: 'https://sso.example.com/t',
    userinfo_url: 'https://sso.example.com/u',
  };
  await key.post('/v1/app_demo/auth/oauth-config', {
    provider: 'sso',
    client_id: 'a',
    client_secret: 'b',
    ...urls,
  });
  const links = [
    { provider: 'x', subject: '42' },
    { provider: 'sso', subject: '7', token_url: urls.token_url },
  ];
  const row = {
    id: '0b0e6a7e-6f0b-4c55-9f7d-6d1f0c3b2a11',
    email: null,
    factors: [KEY],
    social_links: links,
  };
  const strangers = [{ ...links[1], token_url: 'https://other.example.com/t' }, links[0]];
  const file = jsonLines([
    row,
    { email: 'b@example.com', social_links: strangers },
    { email: 'c@example.com', factors: [KEY] },
    { email: 'd@example.com', factors: [{ ...KEY, public_key: 1 }] },
  ]);

  expect((await upload(key, file)).data).toMatchObject({
    created: 2,
    rows: [
      {
        outcome: 'created',
        message: expect.stringMatching(/no such provider.*someone else has it/),
      },
      { outcome: 'failed' },
      { outcome: 'failed' },
    ],
  });
  const out = (await exported(canopy, 'notes')).text.trim().split('\n').map(JSON.parse);
  expect(out.find(({ id }) => id === row.id)).toMatchObject({
    ...row,
    social_links: expect.arrayContaining(links),
  });
  expect(out.find(({ id }) => id !== row.id).social_links).toEqual([]);
  expect((await upload(key, jsonLines(out))).data).toMatchObject({ created: 0, existing: 2 });
});

test("what an export leaves out is counted, and no other Application's people are in it", async ({
  canopy,
}) => {
  const plain = await exported(canopy, 'payroll');
  expect(plain.text).not.toContain(DEMO.totpKey);
  expect(JSON.parse(plain.text)).toMatchObject({ email: mia.email, factors: [] });
  expect(plain.leftOut).toEqual({ 'authenticator apps, which need --include-secrets': 1 });
  expect((await exported(canopy, 'payroll', { format: 'csv' })).leftOut).toEqual({
    'second factors, which need --format jsonl': 1,
  });

  const testKey = await canopy.keyOf('notes', undefined, 'development');
  await testKey.post('/api/v1/identities', {
    email: 'tester@example.com',
    first_name: 'T',
    last_name: 'T',
  });
  expect(await exported(canopy, 'notes')).toEqual({
    text: '',
    leftOut: { 'people who may enter only a test Environment': 1 },
  });
  expect(await canopy.auditEvents('identity.exported')).toHaveLength(3);
});

test('no CSV cell can become a formula, and each comes back as it was', async ({ canopy }) => {
  const names = ['=1+1', '+cmd', '-2', '@SUM(A1)', "'quoted", "'=both", 'a,"b";=c', 'Null'];
  const key = await canopy.keyOf('notes');
  await upload(
    key,
    jsonLines(
      names.map((name, index) => ({
        email: `${"'=-+"[index % 4]}${index}@example.com`,
        first_name: name,
        last_name: name,
        metadata: { name },
      })),
    ),
  );
  const before = await storedPeople(canopy);
  const { text } = await exported(canopy, 'notes', { format: 'csv' });

  expect(before).toHaveLength(names.length);
  for (const cell of parse(text).flat()) expect(cell).not.toMatch(/^\s*[=+\-@]/);
  await canopy.db.query('DELETE FROM people WHERE id = ANY($1)', [before.map(({ id }) => id)]);
  await upload(key, text);
  expect(await storedPeople(canopy)).toEqual(before);
});
