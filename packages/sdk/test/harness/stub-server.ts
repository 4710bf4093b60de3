import { createCanopyClient } from '../../src/index.js';

export const ALEX = { id: 'alex', email: 'alex@acme.com', first_name: 'Alex', last_name: 'Singh' };
export const LOGIN = { email: ALEX.email, password: 'right' };

export const refusal = (status, code, headers?) =>
  Response.json({ error: { statusCode: status, code, message: code } }, { status, headers });

export const tokenOf = (sub, serial) => `head.${btoa(JSON.stringify({ sub, serial }))}.signature`;

/** Just enough of a server for tests that fake the timers or the DOM, which a real one cannot share. */
export class StubServer {
  /** The last segment of each request's path. */
  calls = [];
  hasSession = false;
  /** Answers in the server's place, by last segment. */
  instead = {};

  client(options?) {
    const { fetch } = this;
    return createCanopyClient({
      baseUrl: 'http://localhost',
      accountSlug: 'acme',
      fetch,
      ...options,
    });
  }

  count(name) {
    return this.calls.filter((call) => call === name).length;
  }

  fetch = async (request) => {
    const name = request.url.split('/').pop();
    this.calls.push(name);
    if (this.instead[name]) return this.instead[name](request);
    if (name === 'login' && (await request.json()).password !== LOGIN.password)
      return refusal(401, 'auth.invalid_credentials');
    if (name === 'login' || name === 'totp') this.hasSession = true;
    if (!this.hasSession) return refusal(401, 'auth.invalid_token');
    if (name === 'logout') this.hasSession = false;
    const tokens = { access_token: tokenOf(ALEX.id, this.calls.length), expires_in: 900 };
    return Response.json({ data: name === 'me' ? ALEX : { ...tokens, identity: ALEX } });
  };
}
