import type { Door } from '../door.js';
import type { FactorKind } from '../tenancy/environment-settings.js';
import type { Tenant } from '../tenancy/tenant.js';

export interface MfaRules {
  required: boolean;
  graceDays: number;
  /** Whether someone who has a factor is challenged. */
  challenges: boolean;
  allowlist: FactorKind[];
  trustedDeviceDays: number;
}

/** An Environment can demand MFA of the portal users who enter it, but cannot make theirs any weaker. */
export function mfaRules(door: Door, { environment: { settings } }: Tenant): MfaRules {
  const demands = { required: settings.mfaRequired, graceDays: settings.mfaGracePeriodDays };
  if (door === 'portal')
    return { ...demands, challenges: true, allowlist: ['totp', 'webauthn'], trustedDeviceDays: 0 };
  return {
    ...demands,
    challenges: settings.mfaRequired || settings.mfaChallengeEnrolled,
    allowlist: settings.mfaFactorAllowlist,
    trustedDeviceDays: settings.mfaTrustedDeviceDays,
  };
}

export function relyingPartyId(publicUrl: string, door: Door, { environment }: Tenant): string {
  return (
    (door === 'portal' ? null : environment.settings.webauthnRpId) ?? new URL(publicUrl).hostname
  );
}

/** What an authenticator shows as the name of the service. */
export function serviceName(door: Door, { application }: Tenant): string {
  return door === 'portal' ? 'Canopy' : application.name;
}
