import type { Platform } from '../../platform/platform.js';
import { SocialProvider } from './provider.entity.js';

export interface ProviderSecrets {
  clientSecret?: string;
  privateKey?: string;
}

/** The providers that Applications have configured, as they are stored. */
export class SocialProviders {
  constructor(private readonly parts: Pick<Platform, 'db' | 'keyring'>) {}

  of(applicationId: string): Promise<SocialProvider[]> {
    return this.parts.db.manager.find(SocialProvider, {
      where: { applicationId },
      order: { name: 'ASC' },
    });
  }

  find(applicationId: string, name: string): Promise<SocialProvider | null> {
    return this.parts.db.manager.findOneBy(SocialProvider, { applicationId, name });
  }

  /** True if it is as it was, which it then stays until the transaction ends. */
  async hold({ id, version }: SocialProvider): Promise<boolean> {
    const rows = await this.parts.db.query(
      'SELECT 1 FROM social_providers WHERE id = $1 AND version = $2 FOR SHARE',
      [id, version],
    );
    return rows.length > 0;
  }

  seal(id: string, secrets: ProviderSecrets): Buffer {
    return this.parts.keyring.seal(`social-provider:${id}`, JSON.stringify(secrets));
  }

  secretsOf({ id, sealedSecrets }: SocialProvider): ProviderSecrets {
    return JSON.parse(
      this.parts.keyring.unseal(`social-provider:${id}`, sealedSecrets),
    ) as ProviderSecrets;
  }
}
