import { OAUTH_SCOPES, type OAuthScope } from '../../core/oauth/client.entity.js';
import { displayName } from '../../core/people/display-name.js';
import type { Person } from '../../core/people/person.entity.js';
import type { Tenant } from '../../core/tenancy/tenant.js';

/** Which claims each scope opens, in the ID token and at userinfo. */
export const SCOPE_CLAIMS: Record<OAuthScope, string[]> = {
  openid: ['sub', 'amr', 'auth_time', 'sid'],
  profile: ['name', 'given_name', 'family_name', 'picture'],
  email: ['email', 'email_verified'],
  org: ['account_id', 'application_id', 'environment_id'],
};

/** A claim with no value is left out, as OpenID Connect asks. */
export function claimsOf(
  person: Person,
  { account, application, environment }: Tenant,
  scopes: string[],
): { sub: string } & Record<string, unknown> {
  const all = {
    name: displayName(person),
    given_name: person.firstName,
    family_name: person.lastName,
    picture: person.avatarUrl,
    email: person.email,
    email_verified: person.email === null ? null : person.emailVerifiedAt !== null,
    account_id: account.id,
    application_id: application.id,
    environment_id: environment.id,
  };
  const open = OAUTH_SCOPES.flatMap((scope) => (scopes.includes(scope) ? SCOPE_CLAIMS[scope] : []));
  const shown = Object.entries(all).filter(
    ([name, value]) => open.includes(name) && value !== null && value !== '',
  );
  return { sub: person.id, ...Object.fromEntries(shown) };
}
