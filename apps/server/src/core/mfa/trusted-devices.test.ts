import { claimsOf, handedOut, NOT_FOUND } from '../../../test/harness/direct-api.js';
import { alex, DIRECT, expect, mia, sam } from '../../../test/harness/index.js';
import {
  CHALLENGED,
  DIRECT_DOOR,
  fromNow,
  NO_CONTENT,
  PORTAL_DOOR,
  resetMfa,
  SIGNED_IN,
  STEP_UP_REQUIRED,
  test,
  withTotp,
} from '../../../test/harness/mfa.js';
import { Visitor } from '../../../test/harness/visitor.js';

const COOKIE = 'ca_trusted_device';

async function remember(visitor, app, ...where) {
  expect(await visitor.login(...where)).toMatchObject(CHALLENGED);
  const response = await visitor.answer('totp', { code: app.nextCode(), remember_device: true });
  expect(response).toMatchObject(SIGNED_IN);
  return response;
}

/** A browser that payroll trusts for 30 days. */
async function trusted(canopy) {
  await canopy.configure('payroll', { mfaTrustedDeviceDays: 30 });
  const enrolled = await withTotp(canopy, DIRECT_DOOR);
  return { ...enrolled, response: await remember(enrolled.visitor, enrolled.app) };
}

const STRICT = { signInMethods: ['password'], mfaRequired: true, mfaTrustedDeviceDays: 30 };
const devicesOf = async (visitor) => (await visitor.get('/trusted-devices')).body.items;

test('a remembered browser is not challenged until its days are over, however often it comes', async ({
  canopy,
  clock,
}) => {
  const { visitor, response } = await trusted(canopy);
  expect(response.setCookies[COOKIE]).toMatchObject({
    httponly: true,
    samesite: 'Lax',
    path: DIRECT,
    'max-age': String(30 * 86_400),
  });

  clock.advance({ days: 30, seconds: -1 });
  expect(claimsOf(await visitor.login()).amr).toEqual(['pwd']);
  expect(await visitor.refresh()).toMatchObject(SIGNED_IN);
  expect(await visitor.elsewhere().login()).toMatchObject(CHALLENGED);

  clock.advance({ seconds: 1 });
  expect(await visitor.login()).toMatchObject(CHALLENGED);
  expect(await devicesOf(visitor)).toEqual([]);
});

test('a remembered browser passes after the picker too, but still needs the password and a step-up', async ({
  canopy,
}) => {
  const { visitor } = await trusted(canopy);
  const signedOut = { token: undefined };

  expect(
    await visitor.send('/login', { ...sam, password: 'a wrong guess' }, signedOut),
  ).toMatchObject({ status: 401 });
  await visitor.send('/login', sam, signedOut);
  expect(await visitor.select('payroll')).toMatchObject(SIGNED_IN);
  expect(await visitor.post('/totp/enroll/start')).toMatchObject(STEP_UP_REQUIRED);
});

test.for([
  ['unless it asks', DIRECT_DOOR, 30, undefined],
  ['where the Environment trusts none', DIRECT_DOOR, 0, true],
  ['at the portal', PORTAL_DOOR, 30, true],
])('no browser is remembered %s', async ([, door, days, remember_device], { canopy }) => {
  await canopy.configure('payroll', { mfaTrustedDeviceDays: days });
  const { visitor, app } = await withTotp(canopy, door);
  await visitor.login();

  const response = await visitor.answer('totp', { code: app.nextCode(), remember_device });

  expect(handedOut(response)).toEqual(['access_token', door.refreshCookie]);
  expect(await devicesOf(visitor)).toEqual([]);
});

test('trust is for one Environment and one person, and one browser can hold several', async ({
  canopy,
}) => {
  const { visitor, app } = await trusted(canopy);
  await canopy.configure('back-office', STRICT);
  await canopy.configure('payroll', STRICT, 'development');
  const atMia = Object.assign(new Visitor(canopy, DIRECT_DOOR, mia), {
    browser: visitor.browser.clone(),
  });

  expect(await atMia.login()).toMatchObject(CHALLENGED);
  expect(await visitor.login('payroll', 'development')).toMatchObject(CHALLENGED);
  await remember(visitor, app, 'back-office');

  expect(await visitor.login('back-office')).toMatchObject(SIGNED_IN);
  expect(await visitor.login('payroll')).toMatchObject(SIGNED_IN);
});

test('a short trust does not shorten the cookie of a longer one, and still ends on time', async ({
  canopy,
  clock,
}) => {
  const { visitor, app } = await trusted(canopy);
  await canopy.configure('back-office', { ...STRICT, mfaTrustedDeviceDays: 1 });

  const response = await remember(visitor, app, 'back-office');

  expect(Number(response.setCookies[COOKIE]['max-age'])).toBeGreaterThanOrEqual(30 * 86_400);
  clock.advance({ days: 1 });
  expect(await visitor.login('back-office')).toMatchObject(CHALLENGED);
  expect(await visitor.login('payroll')).toMatchObject(SIGNED_IN);
});

test('a cookie that was in the browser beforehand gains nothing when it is remembered', async ({
  canopy,
}) => {
  const { visitor, app } = await trusted(canopy);
  const [own, copy] = [visitor.elsewhere(), visitor.elsewhere()];
  for (const { browser } of [own, copy]) browser.jar[COOKIE] = 'A'.repeat(43);

  await remember(own, app);

  expect(await copy.login()).toMatchObject(CHALLENGED);
});

test('lowering the setting cuts short the trust that was given, and raising it adds none', async ({
  canopy,
  clock,
}) => {
  const { visitor } = await trusted(canopy);

  for (const [daysLater, setting, outcome] of [
    [0, 0, CHALLENGED],
    [5, 6, SIGNED_IN],
    [0, 5, CHALLENGED],
    [25, 90, CHALLENGED],
  ]) {
    clock.advance({ days: daysLater });
    await canopy.configure('payroll', { mfaTrustedDeviceDays: setting });
    expect(await visitor.login(), `${setting} days`).toMatchObject(outcome);
  }
});

test('a password change ends the trust', async ({ canopy }) => {
  const { visitor } = await trusted(canopy);
  const password = 'quite another password';
  await visitor.send('/change-password', {
    current_password: sam.password,
    new_password: password,
  });
  visitor.person = { ...sam, password };

  expect(await devicesOf(visitor)).toEqual([]);
  expect(await visitor.login()).toMatchObject(CHALLENGED);
});

test('removing a factor ends the trust', async ({ canopy }) => {
  const { visitor, app, factor } = await trusted(canopy);
  const proof = await visitor.stepUp(app.nextCode());
  await visitor.enrolKey({}, proof);
  await visitor.delete(`/factors/${factor.id}`, proof);

  expect(await visitor.login()).toMatchObject(CHALLENGED);
});

test('an admin reset ends the trust', async ({ canopy }) => {
  const { visitor } = await trusted(canopy);
  await resetMfa(canopy, DIRECT_DOOR);
  await withTotp(canopy, DIRECT_DOOR);

  expect(await visitor.login()).toMatchObject(CHALLENGED);
});

test('a person lists their devices, and forgets one or all, but not those of others', async ({
  canopy,
  clock,
}) => {
  const { visitor, app } = await trusted(canopy);
  const laptop = visitor.elsewhere();
  laptop.browser.defaults = { from: '203.0.113.7', headers: { 'user-agent': 'Laptop' } };
  await remember(laptop, app);
  const times = { created_at: fromNow(clock, {}), expires_at: fromNow(clock, { days: 30 }) };
  clock.advance({ minutes: 1 });
  await laptop.login();

  const devices = await devicesOf(visitor);
  expect(devices).toHaveLength(2);
  expect(devices[0]).toEqual({
    ...times,
    id: expect.any(String),
    environment_id: (await canopy.tenant('payroll')).environment.id,
    label: 'Laptop',
    ip_address: '203.0.113.7',
    last_seen_at: fromNow(clock, {}),
  });

  const stranger = await new Visitor(canopy, DIRECT_DOOR, alex).signIn('storefront');
  expect(await devicesOf(stranger)).toEqual([]);
  expect(await stranger.delete('/trusted-devices')).toMatchObject(NO_CONTENT);
  for (const id of [devices[0].id, 'no-uuid'])
    expect(await stranger.delete(`/trusted-devices/${id}`)).toMatchObject(NOT_FOUND);

  expect(await visitor.delete(`/trusted-devices/${devices[0].id}`)).toMatchObject(NO_CONTENT);
  expect(await laptop.login()).toMatchObject(CHALLENGED);
  expect(await visitor.login()).toMatchObject(SIGNED_IN);
  expect(await visitor.delete('/trusted-devices')).toMatchObject(NO_CONTENT);
  expect(await visitor.login()).toMatchObject(CHALLENGED);
  expect(await canopy.auditEvents('mfa.devices_forgotten')).toHaveLength(2);
});

test("a test Environment's session neither sees nor forgets production's devices", async ({
  canopy,
}) => {
  const { visitor } = await trusted(canopy);
  const [{ id }] = await devicesOf(visitor);
  await canopy.configure(
    'payroll',
    { signInMethods: ['password'], mfaRequired: false },
    'development',
  );
  const inTest = visitor.elsewhere();
  await inTest.login('payroll', 'development');

  expect(await devicesOf(inTest)).toEqual([]);
  expect(await inTest.delete(`/trusted-devices/${id}`)).toMatchObject(NOT_FOUND);
  expect(await inTest.delete('/trusted-devices')).toMatchObject(NO_CONTENT);
  expect(await devicesOf(visitor)).toHaveLength(1);
});
