import { expect } from 'vitest';
import { formatApiKey } from '../../src/core/api-keys/api-keys.js';
import { Client } from './client.js';
import { DIRECT, PORTAL } from './demo.js';

/** One running server. It is a client of itself too, for requests that need no cookies of their own. */
export class TestNode extends Client {
  constructor({ core, server, logs }) {
    super(`http://127.0.0.1:${server.port}`, { cookies: {} });
    Object.assign(this, { core, server, logs, db: core.db, clock: core.clock });
  }

  browser(defaults) {
    return new Client(this.url, defaults);
  }

  /** A browser that has signed in at the Direct API. It sends its access token as `defaults.token`. */
  async signIn(login, defaults) {
    const browser = this.browser(defaults);
    const response = await browser.post(`${DIRECT}/login`, login);
    expect(response.data?.access_token, response.text).toBeDefined();
    browser.defaults = { ...defaults, token: response.data.access_token };
    return browser;
  }

  /** A browser that has signed in at the portal, in the named Application or else the first offered. */
  async signInToPortal(login, applicationSlug) {
    const browser = this.browser();
    let response = await browser.post(`${PORTAL}/login`, login);
    const accounts = response.data?.accounts ?? [response.data?.account ?? []].flat();
    const [choice] = accounts.flatMap(({ account_id, applications }) =>
      applications
        .filter(({ slug }) => slug === (applicationSlug ?? slug))
        .map(({ id }) => ({ account_id, application_id: id })),
    );
    if (choice) response = await browser.post(`${PORTAL}/select-application`, choice);
    expect(response.data?.access_token, response.text).toBeDefined();
    browser.defaults = { token: response.data.access_token };
    return browser;
  }

  /** A client with a new API key of a demo Application: with `scopes`, or else with full access. */
  async keyOf(applicationSlug, scopes, environmentSlug) {
    const { environment } = await this.tenant(applicationSlug, environmentSlug);
    const apiKey = formatApiKey();
    const fields = { name: 'Test key', description: null, expiresAt: null, scopes: scopes ?? [] };
    const { id } = await this.core.apiKeys.insert(
      environment.id,
      { ...fields, accessMode: scopes ? 'scoped' : 'full_access' },
      apiKey,
    );
    return Object.assign(this.browser({ apiKey }), { id });
  }

  /** The mail that has gone to an address, newest first, each with its `link` and that link's `token`. */
  async mailTo(address) {
    await this.core.postman.rounds.run();
    return (await this.core.mailLog.inbox(address)).map((mail) => {
      const [link, token] = /^http\S+\?token=(\S+)$/m.exec(mail.text) ?? [];
      return { ...mail, link, token };
    });
  }

  /** A tenant of the demo, by its slugs. */
  async tenant(applicationSlug, environmentSlug) {
    const [tenant] = await this.core.tenancy.find({ applicationSlug, environmentSlug });
    return tenant;
  }

  /** Arranges an Environment's settings, by their camelCase names. */
  async configure(applicationSlug, settings, environmentSlug) {
    const { environment } = await this.tenant(applicationSlug, environmentSlug);
    await this.db.query('UPDATE environments SET settings = settings || $2 WHERE id = $1', [
      environment.id,
      settings,
    ]);
  }

  async allowOrigins(applicationSlug, origins) {
    await this.db.query('UPDATE applications SET allowed_origins = $2 WHERE slug = $1', [
      applicationSlug,
      origins,
    ]);
  }

  /** Stored audit events, oldest first. */
  auditEvents(action) {
    return this.db.query('SELECT * FROM audit_events WHERE action = $1 ORDER BY id', [action]);
  }
}
