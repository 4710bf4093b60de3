import { decodeJwt } from 'jose';
import { generateSync } from 'otplib';
import { DIRECT, expect, mia, test } from '../../../test/harness/index.js';
import { DEMO } from '../../core/demo/demo.js';

test('mia is challenged, has nothing until she answers, and gets in with a code from her key', async ({
  canopy,
  clock,
}) => {
  const browser = canopy.browser();

  const { data } = await browser.post(`${DIRECT}/login`, mia);
  expect(data).toMatchObject({
    requires_mfa_challenge: true,
    expires_in: 0,
    mfa_challenge: { available_factors: ['totp'] },
  });
  expect(data).not.toHaveProperty('access_token');
  expect(browser.jar).toEqual({});
  expect(await canopy.db.query('SELECT 1 FROM sessions')).toEqual([]);

  const code = generateSync({
    secret: DEMO.totpKey,
    epoch: Math.floor(clock.now().getTime() / 1000),
  });
  const answered = await browser.post(`${DIRECT}/mfa/challenge/totp`, {
    challenge_token: data.mfa_challenge.challenge_token,
    code,
  });
  expect(decodeJwt(answered.data.access_token)).toMatchObject({
    application_slug: 'payroll',
    amr: ['pwd', 'mfa', 'otp'],
  });
  expect(await browser.post(`${DIRECT}/refresh`)).toMatchObject({ status: 200 });
});
