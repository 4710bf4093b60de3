import { expect } from 'vitest';
import { AuthenticatorApp } from './authenticator-app.js';

export const jane = { email: 'user@example.com', password: 'MyP@ssw0rd!' };
export const OTHER_PASSWORD = 'An0ther-p@ssword';

export const TOKENS = { status: 200, body: { access_token: expect.any(String) } };
export const BAD_LOGIN = { status: 401, error: 'Invalid credentials' };
export const BAD_REFRESH = { status: 401, error: 'Invalid or expired refresh token' };
export const BAD_TOKEN = { status: 401, code: 'auth.invalid_token' };
const refused = (text) => ({ status: 400, error: text });

/** The error of /v1/{app_id}, and of every 429. */
export const coded = (status, code) => ({
  status,
  error: { code, message: expect.stringMatching(/\w/), remediation: expect.stringMatching(/\w/) },
});

export const wrong = (code) => (code === '000000' ? '111111' : '000000');

/** How each kind of mailed code is asked for and used, and what its refusals call it. */
export const PURPOSES = [
  { name: 'Sign-in', ask: '/magic-link', use: '/magic-link/verify', minutes: 15 },
  { name: 'Reset', ask: '/forgot-password', use: '/reset-password', minutes: 60 },
  { name: 'Verification', ask: '/resend-verification', use: '/verify-email', minutes: 24 * 60 },
].map((purpose) => ({
  ...purpose,
  invalid: refused(`Invalid ${purpose.name.toLowerCase()} code`),
  used: refused(`${purpose.name} code already used`),
  expired: refused(`${purpose.name} code expired`),
}));
export const [SIGN_IN, RESET, VERIFICATION] = PURPOSES;

/** A client of one Application's App API. `tokens` is the body of a sign-in. */
export class AppDoor {
  constructor(canopy, id = 'app_demo') {
    Object.assign(this, { canopy, id, prefix: `/auth/${id}`, admin: `/v1/${id}` });
  }

  post(path, body, options) {
    return this.canopy.post(this.prefix + path, body, options);
  }

  get(path, options) {
    return this.canopy.get(this.prefix + path, options);
  }

  /** Gives the tokens, once the verification code has been mailed. */
  async signUp(person = jane) {
    const { status, body, text } = await this.post('/signup', person);
    expect(status, text).toBe(201);
    await this.canopy.mailTo(person.email);
    return body;
  }

  async signUpVerified(person = jane) {
    const tokens = await this.signUp(person);
    const code = await this.lastCode(person.email);
    expect((await this.use(VERIFICATION, code, person.email)).status).toBe(200);
    return tokens;
  }

  login(person = jane, options = {}) {
    return this.post('/login', person, options);
  }

  refresh({ refresh_token }, options) {
    return this.post('/refresh', { refresh_token }, options);
  }

  me(tokens, options) {
    return this.get('/me', { token: tokens.access_token, ...options });
  }

  logout(tokens, body) {
    return this.post('/logout', body, { token: tokens.access_token });
  }

  gate(tokens, options) {
    return this.canopy.get(`${this.admin}/gate`, { token: tokens?.access_token, ...options });
  }

  async lastCode(email = jane.email) {
    const [mail] = await this.canopy.mailTo(email);
    return /^\d{6}$/m.exec(mail.text)[0];
  }

  /** Asks for a code, and reads it from the mail. */
  async code({ ask }, email = jane.email) {
    const before = await this.canopy.mailTo(email);
    expect(await this.post(ask, { email })).toMatchObject({ status: 200 });
    expect(await this.canopy.mailTo(email)).toHaveLength(before.length + 1);
    return this.lastCode(email);
  }

  /** Only a reset reads `new_password`. */
  use({ use }, code, email = jane.email, options = {}) {
    return this.post(use, { email, code, new_password: OTHER_PASSWORD }, options);
  }

  async signInByCode(email = jane.email) {
    return this.use(SIGN_IN, await this.code(SIGN_IN, email), email);
  }

  /** Gives the answer, with the authenticator `app`. */
  async enrolTotp({ access_token: token }) {
    const { body: started } = await this.post('/mfa/totp/enroll/start', undefined, { token });
    const app = new AuthenticatorApp(started.manual_entry_key, this.canopy.clock);
    const answer = { enrollment_token: started.enrollment_token, code: app.code() };
    const { status, body, text } = await this.post('/mfa/totp/enroll/verify', answer, { token });
    expect(status, text).toBeLessThan(300);
    return { ...body, app };
  }
}

export const doorOf = async (canopy, applicationSlug) =>
  new AppDoor(canopy, (await canopy.tenant(applicationSlug)).application.id);

/** A second Application of the demo Account with a Directory of its own, `diary`. */
export async function addDiary(canopy) {
  const { account } = await canopy.tenant('notes');
  const fields = { name: 'Diary', slug: 'diary', directory: 'own' };
  const { application } = await canopy.core.provisioning.createApplication(account, fields);
  return new AppDoor(canopy, application.id);
}
