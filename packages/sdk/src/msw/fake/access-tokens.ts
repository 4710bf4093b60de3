import type { ResultOf } from '../../wire.js';
import type { Session, World } from './model.js';
import { sign } from './signing-key.js';
import { DEFAULT_ENVIRONMENT } from './tenancy.js';
import { SECOND } from './time.js';

const DEFAULT_SECONDS = { direct: 900, app: 3600 };
// Beyond any verifier's tolerance for clocks.
const OVERDUE_SECONDS = 120;

export async function issueAccessToken(
  world: World,
  session: Session,
): Promise<ResultOf<'identityRefresh'>> {
  const { issuer, accountId, accountSlug, environmentSlug } = world.tenancy;
  const { person, application, proof } = session;
  const appId = proof.door === 'app' ? application.id : undefined;
  const accessTokenSeconds = world.tenancy.accessTokenSeconds ?? DEFAULT_SECONDS[proof.door];
  let iat = Math.floor(Date.now() / SECOND);
  if (world.expiredTokensDue > 0) {
    world.expiredTokensDue--;
    iat -= accessTokenSeconds + OVERDUE_SECONDS;
  }
  const exp = iat + accessTokenSeconds;
  session.accessExpiresAt = Math.max(session.accessExpiresAt, exp * SECOND);

  const token = await sign(
    {
      type: 'identity',
      sub: person.id,
      sid: session.id,
      amr: session.amr,
      account_id: accountId,
      account_slug: accountSlug ?? 'test',
      application_id: application.id,
      application_slug: application.slug,
      environment_id: application.environmentId,
      environment_slug: environmentSlug,
      environment_default: environmentSlug === DEFAULT_ENVIRONMENT,
      ...(appId && { app_id: appId, email: person.email, email_verified: person.emailVerified }),
      iss: appId ? `${issuer}/auth/${appId}` : issuer,
      jti: crypto.randomUUID(),
      iat,
      exp,
    },
    appId,
  );
  world.accessTokens.set(token, { session, expiresAt: exp * SECOND });
  return { access_token: token, token_type: 'Bearer', expires_in: accessTokenSeconds };
}

/** Unset unless this mock issued the token, and it has neither expired nor been revoked. */
export function sessionOfAccessToken(world: World, token = ''): Session | undefined {
  const issued = world.accessTokens.get(token);
  return issued && Date.now() < issued.expiresAt && issued.session.state !== 'revoked'
    ? issued.session
    : undefined;
}
