import { notFound } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import type { Tenancy } from '../tenancy/tenancy.js';
import type { Tenant } from '../tenancy/tenant.js';
import { OAuthClient } from './client.entity.js';

/** OAuth clients as they are stored and recognised. Only a keyed hash of a secret is kept. */
export class OAuthClients {
  constructor(private readonly parts: Pick<Platform, 'db' | 'keyring'> & { tenancy: Tenancy }) {}

  /** It takes any text. */
  async find(id: string): Promise<OAuthClient | null> {
    return /^cli_[0-9a-z]+$/.test(id) ? this.parts.db.manager.findOneBy(OAuthClient, { id }) : null;
  }

  async withTenant(id: string): Promise<{ client: OAuthClient; tenant: Tenant }> {
    const client = await this.find(id);
    const tenant = client && (await this.parts.tenancy.ofEnvironment(client.environmentId));
    if (!client || !tenant) throw notFound('OAuth client');
    return { client, tenant };
  }

  /** True if it exists, which it then does until the transaction ends. */
  async hold(id: string): Promise<boolean> {
    const sql = 'SELECT 1 FROM oauth_clients WHERE id = $1 FOR KEY SHARE';
    return (await this.parts.db.query(sql, [id])).length > 0;
  }

  hashSecret(id: string, secret: string): Buffer {
    return this.parts.keyring.hash('oauth-client-secret', id, secret);
  }
}
