import { expect } from 'vitest';
import { Client } from './client.js';
import { DIRECT } from './demo.js';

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
