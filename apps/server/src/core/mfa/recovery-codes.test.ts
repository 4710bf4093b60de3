import { describe, expect } from '../../../test/harness/index.js';
import {
  challenged,
  DIRECT_DOOR,
  DOORS,
  INVALID_CODE,
  offered,
  SIGNED_IN,
  statusesOf,
  test,
  UNAVAILABLE,
  withTotp,
} from '../../../test/harness/mfa.js';

const recover = async (visitor, code) =>
  (await challenged(visitor)).answer('recovery-code', { code });

describe.for(DOORS)('at the $name door', (door) => {
  test('a recovery code works once, whatever its case and dashes', async ({ canopy }) => {
    const { visitor, recovery_codes: codes } = await withTotp(canopy, door);

    for (const typed of [
      codes[0].toLowerCase(),
      codes[1].replaceAll('-', ''),
      ` ${codes[2].replaceAll('-', ' ')}\n`,
    ])
      expect(await recover(visitor, typed)).toMatchObject(SIGNED_IN);
    await visitor.stepUp(codes[3], 'recovery_code');

    expect(await recover(visitor, codes[0])).toMatchObject(INVALID_CODE);
    expect(await recover(visitor, codes[3])).toMatchObject(INVALID_CODE);
    expect(
      await visitor.post('/step-up', { factor: 'recovery_code', code: codes[1] }),
    ).toMatchObject(INVALID_CODE);
  });

  test('one recovery code for three challenges and a step-up at once is taken once', async ({
    canopy,
  }) => {
    const {
      visitor,
      recovery_codes: [code],
    } = await withTotp(canopy, door);
    const others = [
      await challenged(visitor),
      await challenged(visitor),
      await challenged(visitor),
    ];

    const answers = await Promise.all([
      ...others.map((other) => other.answer('recovery-code', { code })),
      visitor.post('/step-up', { factor: 'recovery_code', code }),
    ]);

    expect(statusesOf(answers)).toEqual([200, 401, 401, 401]);
  });

  test('regenerating gives ten new codes, and ends the old ones', async ({ canopy }) => {
    const { visitor, app, recovery_codes: old } = await withTotp(canopy, door);

    const { data } = await visitor.post(
      '/recovery-codes/regenerate',
      undefined,
      await visitor.stepUp(app.nextCode()),
    );

    expect(data.recovery_codes_generation).toBe(2);
    expect(new Set([...old, ...data.recovery_codes]).size).toBe(20);
    expect(await recover(visitor, old[0])).toMatchObject(INVALID_CODE);
    expect(await recover(visitor, data.recovery_codes[0])).toMatchObject(SIGNED_IN);
    expect(await canopy.auditEvents('mfa.recovery_codes_renewed')).toHaveLength(1);
  });
});

test('once all ten are spent, a challenge no longer offers them', async ({ canopy }) => {
  const { visitor, recovery_codes: codes } = await withTotp(canopy, DIRECT_DOOR);
  for (const code of codes) await visitor.stepUp(code, 'recovery_code');

  expect(offered(await visitor.elsewhere().login())).toEqual(['totp']);
});

test("a recovery code is the way in where none of the person's factors is allowed", async ({
  canopy,
}) => {
  await canopy.configure('payroll', { mfaFactorAllowlist: ['webauthn'] });
  const {
    visitor,
    app,
    recovery_codes: [code],
  } = await withTotp(canopy, DIRECT_DOOR);
  const other = visitor.elsewhere();

  expect(offered(await other.login())).toEqual(['recovery_code']);
  expect(await other.answer('totp', { code: app.nextCode() })).toMatchObject(UNAVAILABLE);
  expect(await other.answer('webauthn/options')).toMatchObject(UNAVAILABLE);
  expect(await other.answer('recovery-code', { code })).toMatchObject(SIGNED_IN);
});
