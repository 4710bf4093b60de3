import { createAppClient, createCanopyClient } from '../../packages/sdk/dist/index.js';
import { EXPIRED_PATH } from './balancer.mjs';
import { HUNG_MS, succeeded } from './ledger.mjs';

export const PASSWORD = 'A-fault-run-passw0rd';

/** One person with an SDK client, at the Direct API or the App API. */
export class Person {
  /** The session's latest credentials, read off the wire as a thief would have them. */
  held;
  #mayBeSignedOut = true;

  constructor({ balancer, accountSlug, appId }, ledger, { id, name, email, door }) {
    Object.assign(this, { id, name, email, baseUrl: balancer.url });
    this.prefix = door === 'app' ? `/auth/${appId}` : '/v1/identity/auth';
    const options = {
      baseUrl: balancer.url,
      // The ledger's own limit comes first, and tells a hung request from a refused one.
      timeoutMs: 2 * HUNG_MS,
      fetch: ledger.fetchFor(name, ledger.requests, (record, headers, text) => {
        if (!succeeded(record)) return;
        if (record.kind === 'sign-out') ledger.closed.push(this.held);
        if (['sign-in', 'refresh'].includes(record.kind)) this.#hold(headers, JSON.parse(text));
      }),
    };
    this.client =
      door === 'app'
        ? createAppClient({ ...options, appId })
        : createCanopyClient({ ...options, accountSlug, sessionName: 'run' });
    this.client.subscribe(({ status, error }) => {
      if (status === 'signed_out' && !this.#mayBeSignedOut)
        ledger.signedOut.push(`${name} (${error?.code})`);
    });
  }

  #hold(headers, { data, access_token: token = data.access_token, refresh_token }) {
    const cookie = headers
      .getSetCookie()
      .map((line) => line.split(';')[0])
      .join('; ');
    this.held = {
      prefix: this.prefix,
      token,
      refresh: {
        method: 'POST',
        headers: { cookie, 'x-canopy-session': 'run', 'content-type': 'application/json' },
        body: refresh_token && JSON.stringify({ refresh_token }),
      },
    };
  }

  async signIn() {
    const { status } = await this.client.signIn({ email: this.email, password: PASSWORD });
    if (status !== 'signed_in') throw new Error(`${this.name}'s sign-in stopped at ${status}`);
    this.#mayBeSignedOut = false;
  }

  async refresh() {
    await this.client.fetch(this.baseUrl + EXPIRED_PATH);
  }

  async read() {
    await this.client.fetch(`${this.baseUrl}${this.prefix}/me`);
  }

  async signOut() {
    this.#mayBeSignedOut = true;
    await this.client.signOut();
  }
}
