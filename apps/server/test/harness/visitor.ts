import { expect } from 'vitest';
import { AuthenticatorApp } from './authenticator-app.js';
import { PORTAL } from './demo.js';
import { at } from './direct-api.js';
import { SecurityKey } from './security-key.js';

export const steppedUp = (token) => ({ headers: { 'x-mfa-step-up-token': token } });

/**
 * One person's browser at one door. It keeps the last access token and the last challenge that it was
 * given. The paths of `get`, `post` and `delete` are under the door's `/mfa`.
 */
export class Visitor {
  constructor(canopy, door, person = door.person) {
    Object.assign(this, { canopy, door, person, browser: canopy.browser() });
  }

  /** The same person in a browser with no cookies. */
  elsewhere() {
    return new Visitor(this.canopy, this.door, this.person);
  }

  get(path, options) {
    return this.browser.get(`${this.door.prefix}/mfa${path}`, options);
  }

  post(path, body, options) {
    return this.send(`/mfa${path}`, body, options);
  }

  delete(path, options) {
    return this.browser.delete(`${this.door.prefix}/mfa${path}`, options);
  }

  /** Posts to a path under the door itself. */
  async send(path, body, options) {
    const response = await this.browser.post(this.door.prefix + path, body, options);
    if (this.door.isBare && response.status < 300) response.data = response.body;
    const { access_token, mfa_challenge } = response.data ?? {};
    if (access_token) this.browser.defaults.token = access_token;
    if (mfa_challenge) this.challengeToken = mfa_challenge.challenge_token;
    return response;
  }

  /** Gives the password, and the answer for that Application: tokens, a challenge or a refusal. */
  async login(applicationSlug = 'payroll', environmentSlug) {
    const signedOut = { token: undefined };
    if (this.door.prefix !== PORTAL)
      return this.send('/login', at(this.person, applicationSlug, environmentSlug), signedOut);
    await this.send('/login', this.person, signedOut);
    return this.select(applicationSlug);
  }

  async select(applicationSlug) {
    const { account, application } = await this.canopy.tenant(applicationSlug);
    const choice = { account_id: account.id, application_id: application.id };
    return this.send('/select-application', choice);
  }

  /** Signs in, with the app's next code if one is given. */
  async signIn(applicationSlug, app) {
    let response = await this.login(applicationSlug);
    if (app) response = await this.answer('totp', { code: app.nextCode() });
    expect(response.data?.access_token, response.text).toBeDefined();
    return this;
  }

  refresh() {
    return this.send('/refresh');
  }

  answer(path, fields, options) {
    const body = { challenge_token: this.challengeToken, ...fields };
    return this.post(`/challenge/${path}`, body, { token: undefined, ...options });
  }

  async answerWithKey(key, traits) {
    const { data: options } = await this.answer('webauthn/options');
    return this.answer('webauthn/verify', { response: key.get(options, traits) });
  }

  /** Has a code mailed for the challenge, and reads it. */
  async mailedCode() {
    expect(await this.answer('email-otp/send')).toMatchObject({ status: 204 });
    const [mail] = await this.canopy.mailTo(this.person.email);
    return /^\d{8}$/m.exec(mail.text)[0];
  }

  /** Gives the new `app`, and `finish`, which sends its code. */
  async startTotp(options) {
    const { data, text } = await this.post('/totp/enroll/start', undefined, options);
    expect(data, text).toBeDefined();
    const app = new AuthenticatorApp(data.manual_entry_key, this.canopy.clock);
    const finish = (fields, finishOptions) =>
      this.post(
        '/totp/enroll/verify',
        { enrollment_token: data.enrollment_token, code: app.code(), ...fields },
        finishOptions,
      );
    return { ...data, app, finish };
  }

  async enrolTotp(options) {
    const { app, finish } = await this.startTotp(options);
    const { data, text } = await finish();
    expect(data, text).toBeDefined();
    return { ...data, app };
  }

  /** Gives the creation `options`, and `finish`, which sends a key's response. */
  async startKey(options) {
    const { data, text } = await this.post('/webauthn/enroll/options', undefined, options);
    expect(data, text).toBeDefined();
    const finish = (response, fields) =>
      this.post('/webauthn/enroll/verify', {
        enrollment_token: data.enrollment_token,
        response,
        ...fields,
      });
    return { ...data, finish };
  }

  async enrolKey(traits, requestOptions) {
    const key = new SecurityKey(traits);
    const { options, finish } = await this.startKey(requestOptions);
    const { data, text } = await finish(key.create(options));
    expect(data, text).toBeDefined();
    return { ...data, key };
  }

  /** Gives the request options that carry the step-up token. */
  async stepUp(code, factor = 'totp') {
    const { data, text } = await this.post('/step-up', { factor, code });
    expect(data, text).toBeDefined();
    return steppedUp(data.step_up_token);
  }

  async factors() {
    return (await this.get('/factors')).body.items;
  }
}
