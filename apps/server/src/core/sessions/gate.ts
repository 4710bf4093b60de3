import { MINUTE } from '../../platform/clock.js';
import { CanopyError } from '../../platform/errors.js';
import type { Caller } from '../caller.js';
import type { Tenant } from '../tenancy/tenant.js';
import type { Authenticator, Principal } from './authenticator.js';

/** Forward authentication: whether a request with this token may reach an Application's backend. */
export class Gate {
  constructor(private readonly parts: { authenticator: Authenticator }) {}

  /** Takes an identity's token of any door, but only of this very Environment. */
  async admit(tenant: Tenant, token: string | undefined, caller: Caller): Promise<Principal> {
    if (tenant.application.pausedAt) throw new ApplicationPaused(tenant.application.pausedReason);
    // The origin is that of a request to the backend, whose own CORS policy judges it.
    const principal = await this.parts.authenticator.authenticateIdentity(token, {
      ...caller,
      origin: undefined,
    });
    if (principal.tenant.environment.id !== tenant.environment.id) {
      throw new CanopyError('auth.invalid_token', {
        message: 'The access token is for another Application or Environment',
      });
    }
    return principal;
  }
}

export class ApplicationPaused extends CanopyError {
  constructor(readonly reason: string | null) {
    super('application.paused', { retryAfterSeconds: MINUTE });
  }
}
