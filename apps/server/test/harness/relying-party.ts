import * as oidc from 'openid-client';
import { ACME, alex, owner } from './demo.js';
import { create } from './management.js';

export const PAGES_API = '/oauth/api';
export const CALLBACK = 'https://app.example.com/callback';
export const GOODBYE = 'https://app.example.com/goodbye';
export const INVALID_GRANT = { status: 400, body: { error: 'invalid_grant' } };

export const clientsAt = (application = 'storefront', environment = 'production', account = ACME) =>
  `${account}/applications/${application}/environments/${environment}/oauth-clients`;

export const clientBody = (fields) => ({
  name: 'Web',
  client_type: 'confidential',
  redirect_uris: [CALLBACK],
  post_logout_redirect_uris: [GOODBYE],
  ...fields,
});

/** An app that knows only the issuer and its credentials. The issuer's URLs lead to `canopy`. */
export class RelyingParty {
  static async register(canopy, { application, environment, admin, account, ...fields } = {}) {
    admin ??= await canopy.signInToPortal(owner, 'storefront');
    const path = clientsAt(application, environment, account);
    const party = new RelyingParty();
    const client = await create(admin, path, clientBody(fields));
    Object.assign(party, { canopy, admin, client, path: `${path}/${client.client_id}` });
    party.config = await oidc.discovery(
      new URL(client.issuer),
      client.client_id,
      undefined,
      client.client_secret ? oidc.ClientSecretBasic(client.client_secret) : oidc.None(),
      {
        [oidc.customFetch]: party.fetch,
        execute: [oidc.allowInsecureRequests, oidc.enableNonRepudiationChecks],
      },
    );
    return party;
  }

  fetch = (url, init) => fetch(this.canopy.url + this.pathOf(url), init);

  pathOf(url) {
    const { pathname, search } = new URL(url);
    return pathname + search;
  }

  /** Sends the browser to /oauth/authorize. A parameter that is null is left out. */
  async authorize(browser, parameters = {}) {
    const checks = {
      pkceCodeVerifier: oidc.randomPKCECodeVerifier(),
      expectedState: oidc.randomState(),
      expectedNonce: oidc.randomNonce(),
    };
    const all = Object.entries({
      redirect_uri: this.client.redirect_uris[0],
      scope: this.client.scopes.join(' '),
      state: checks.expectedState,
      nonce: checks.expectedNonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(checks.pkceCodeVerifier),
      code_challenge_method: 'S256',
      ...parameters,
    }).filter(([, value]) => value !== null);
    const path = this.pathOf(oidc.buildAuthorizationUrl(this.config, Object.fromEntries(all)));
    const response = await browser.get(path);
    const landing = response.headers.location && new URL(response.headers.location);
    const query = landing ? Object.fromEntries(landing.searchParams) : {};
    return {
      ...query,
      response,
      landing,
      checks,
      asksForSignIn: landing?.pathname.endsWith('/sign-in'),
    };
  }

  /** What the sign-in page does. Gives the login's answer, and the headers of the page's requests. */
  async fillIn(browser, { email, password }) {
    const { data } = await browser.get(`${PAGES_API}/context?client_id=${this.client.client_id}`);
    const headers = { 'x-canopy-session': data.session_name };
    const names = {
      account_slug: data.account_slug,
      application_slug: data.application.slug,
      environment_slug: data.environment_slug,
    };
    const login = await browser.post(
      `${PAGES_API}/login`,
      { ...names, email, password },
      { headers },
    );
    return { ...login, page: { headers } };
  }

  /** Tokens for a browser that is signed in. */
  async tokensFor(browser, parameters) {
    const { landing, checks } = await this.authorize(browser, parameters);
    return oidc.authorizationCodeGrant(this.config, landing, checks);
  }

  async signIn(person, browser = this.canopy.browser()) {
    const { page } = await this.fillIn(browser, person);
    return { browser, page, tokens: await this.tokensFor(browser) };
  }

  /** A raw request with the client's credentials in the body. */
  post(endpoint, fields, options) {
    const { client_id, client_secret } = this.client;
    const all = Object.entries({ client_id, client_secret, ...fields }).filter(
      ([, value]) => value,
    );
    return this.canopy.post(`/oauth/${endpoint}`, new URLSearchParams(all).toString(), {
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      ...options,
    });
  }

  redeem({ code, checks }, fields, options) {
    const grant = { grant_type: 'authorization_code', code, redirect_uri: CALLBACK };
    return this.post(
      'token',
      { ...grant, code_verifier: checks.pkceCodeVerifier, ...fields },
      options,
    );
  }

  refresh({ refresh_token }, fields) {
    return this.post('token', { grant_type: 'refresh_token', refresh_token, ...fields });
  }

  userinfo({ access_token: token }) {
    return this.canopy.get('/oauth/userinfo', { token });
  }
}

/** A new client, and a browser in which alex has signed in. */
export async function signedIn(canopy, fields) {
  const app = await RelyingParty.register(canopy, fields);
  const browser = canopy.browser();
  await app.fillIn(browser, alex);
  return { app, browser };
}
