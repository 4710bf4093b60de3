import { handedOut } from '../../../test/harness/direct-api.js';
import { dump, expectAbsent } from '../../../test/harness/dump.js';
import { expect, mia, sam } from '../../../test/harness/index.js';
import { challenged, DIRECT_DOOR, test, withTotp } from '../../../test/harness/mfa.js';
import { Visitor } from '../../../test/harness/visitor.js';

test('no TOTP key, code or MFA token is in the database or the log in the clear', async ({
  cluster,
}) => {
  const canopy = await cluster.start({ logLevel: 'trace' });
  await canopy.configure('storefront', {
    signInMethods: ['password', 'passkey'],
    mfaRequired: true,
    mfaFactorAllowlist: ['totp', 'email_otp'],
    mfaTrustedDeviceDays: 30,
  });
  const { visitor, app, factor, recovery_codes } = await withTotp(
    canopy,
    DIRECT_DOOR,
    'storefront',
  );
  const proof = await visitor.stepUp(recovery_codes[0], 'recovery_code');
  const unfinished = await visitor.startTotp(proof);
  const remembered = await challenged(visitor, 'storefront');
  const totpCodes = [app.code(), app.nextCode()];
  await remembered.answer('totp', { code: totpCodes[1], remember_device: true });
  const waiting = await challenged(visitor, 'storefront');
  const mailed = await waiting.mailedCode();
  await waiting.answer('totp', { code: recovery_codes[1] });
  const passkey = await waiting.send('/login/passkey/options', { account_slug: sam.account_slug });

  const log = JSON.stringify(canopy.logs);
  const written = `${await dump(canopy)}\n${log}`;

  expect(written).toContain(factor.id);
  expect(log).toContain('/mfa/challenge/totp');
  const tokens = [
    proof.headers['x-mfa-step-up-token'],
    unfinished.enrollment_token,
    waiting.challengeToken,
    remembered.browser.jar.ca_trusted_device,
    passkey.data.transit_token,
  ];
  const bare = recovery_codes.map((code) => code.replaceAll('-', ''));
  for (const text of [app.secret, unfinished.app.secret, ...recovery_codes, ...bare, ...tokens])
    expectAbsent(written, Buffer.from(text));
  for (const token of tokens) expectAbsent(written, Buffer.from(token, 'base64url'));
  // A few digits can turn up by chance inside an id, a hash or a time.
  for (const code of [...totpCodes, mailed]) {
    expect(written).not.toMatch(new RegExp(`(?<![\\w.-])${code}(?![\\w.-])`));
    expect(written).not.toContain(Buffer.from(code).toString('hex'));
  }
});

test("a sealed TOTP key that is copied to another person's factor opens nothing", async ({
  canopy,
}) => {
  const { app, factor } = await withTotp(canopy, DIRECT_DOOR);
  await canopy.db.query(
    'UPDATE factors SET sealed_secret = (SELECT sealed_secret FROM factors WHERE id = $1)',
    [factor.id],
  );
  const atMia = await challenged(new Visitor(canopy, DIRECT_DOOR, mia));

  expect(handedOut(await atMia.answer('totp', { code: app.nextCode() }))).toEqual([]);
});
