import { expect } from 'vitest';
import { test as base } from './index.js';
import { APPLE_METADATA, CLIENT_ID, CLIENT_SECRET, ProviderStandIn } from './provider-stand-in.js';

export const AUTH = '/auth/app_demo';
export const CONFIGS = '/v1/app_demo/auth/oauth-config';
export const FRONTEND = 'https://notes.example.test';
export const LANDING = `${FRONTEND}/signed-in`;
export const PASSWORD = 'MyP@ssw0rd!-of-a-test';

/** An account at a provider. */
export const jane = {
  id: '583231',
  email: 'jane@example.test',
  verified: true,
  firstName: 'Jane',
  lastName: 'Doe',
  picture: 'https://pictures.example.test/jane.png',
};

export const TOKENS = {
  status: 200,
  body: { access_token: expect.any(String), refresh_token: expect.any(String) },
};
export const BAD_STATE = { status: 400, code: 'social.invalid_state' };
export const BAD_CODE = { status: 400, code: 'code.invalid' };
export const PROVIDER_ERROR = { status: 400, code: 'social.provider_error' };
export const NOT_PROVEN = { status: 409, code: 'social.email_not_proven' };

export const urlsAt = (host) => ({
  authorization_url: `https://${host}/authorize`,
  token_url: `https://${host}/token`,
  userinfo_url: `https://${host}/userinfo`,
});

/** The body that registers a provider as the stand-in knows it. */
export const configOf = (provider, fields) => ({
  provider,
  client_id: CLIENT_ID,
  client_secret: CLIENT_SECRET,
  ...(provider === 'apple' && { provider_metadata: APPLE_METADATA }),
  ...(provider === 'custom' && urlsAt('id.example.test')),
  ...fields,
});

/** The query of a redirect. */
export function landed({ status, headers, text }) {
  expect(status, text).toBe(302);
  return Object.fromEntries(new URL(headers.location).searchParams);
}

/** Social sign-in at one Application, as its admin and its users' browsers do it. */
export class Social {
  constructor(canopy, standIn, admin, appId = 'app_demo') {
    Object.assign(this, { canopy, standIn, admin, appId, auth: `/auth/${appId}` });
  }

  static async at(canopy, standIn, applicationSlug) {
    await canopy.allowOrigins(applicationSlug, [FRONTEND]);
    const { application } = await canopy.tenant(applicationSlug);
    return new Social(canopy, standIn, await canopy.keyOf(applicationSlug), application.id);
  }

  async register(provider, fields) {
    const path = `/v1/${this.appId}/auth/oauth-config`;
    const response = await this.admin.post(path, configOf(provider, fields));
    expect(response.status, response.text).toBe(200);
    return response.body.config;
  }

  start(provider, query = {}, browser = this.canopy.browser()) {
    return browser.get(`${this.auth}/oauth/${provider}?${new URLSearchParams(query)}`);
  }

  /**
   * Goes as far as the provider's answer. `finish` takes it to the callback, and can be given another
   * `browser`, `path` or `fields`, and request options.
   */
  async begin(provider, account, query, ownBrowser = this.canopy.browser()) {
    const started = await this.start(provider, query, ownBrowser);
    expect(started.status, started.text).toBe(302);
    const back = this.standIn.authorize(started.headers.location, account);
    const ownPath = new URL(back.url).pathname;

    const finish = ({ browser = ownBrowser, path = ownPath, fields, ...options } = {}) => {
      const form = new URLSearchParams({ ...back.fields, ...fields }).toString();
      if (!back.posted) return browser.get(`${path}?${form}`, options);
      return browser.post(path, form, {
        origin: new URL(started.headers.location).origin,
        headers: { 'content-type': 'application/x-www-form-urlencoded' },
        ...options,
      });
    };
    return { ...back, started, browser: ownBrowser, finish };
  }

  /** Gives the callback's answer. */
  async signIn(provider, account, query) {
    return (await this.begin(provider, account, query)).finish();
  }

  /** Gives the user of a sign-in that has to succeed. */
  async userOf(provider, account) {
    const response = await this.signIn(provider, account);
    expect(response, response.text).toMatchObject(TOKENS);
    return response.body.user;
  }

  async codeOf(provider, account, query) {
    const { code, error } = landed(
      await this.signIn(provider, account, { redirect_to: LANDING, ...query }),
    );
    expect(code, error).toBeDefined();
    return code;
  }

  exchange(code, verifier, options) {
    const body = { code, code_verifier: verifier };
    return this.canopy.post(`${this.auth}/oauth/exchange`, body, options);
  }

  /** Why providers failed, as the operator's log has it. */
  get failures() {
    return this.canopy.logs
      .filter(({ msg }) => msg === 'A social provider failed')
      .map(({ err }) => err.message);
  }
}

/** Adds `standIn`, which `canopy` takes for every provider, and `social`, at `app_demo`. */
export const test = base.extend({
  standIn: async ({ clock }, use) => {
    const standIn = await ProviderStandIn.start(clock);
    await use(standIn);
    standIn.stop();
  },
  canopy: async ({ cluster, standIn }, use) =>
    use(await cluster.start({ outbound: standIn.outbound })),
  social: async ({ canopy, standIn }, use) => use(await Social.at(canopy, standIn, 'notes')),
});
