import type { ResultOf } from '../../wire.js';
import type { Session, World } from './model.js';
import { sign } from './signing-key.js';
import { DEFAULT_ENVIRONMENT } from './tenancy.js';
import { SECOND } from './time.js';

// Beyond any verifier's tolerance for clocks.
const OVERDUE_SECONDS = 120;

export async function issueAccessToken(
  world: World,
  session: Session,
): Promise<ResultOf<'identityRefresh'>> {
  const { issuer, accountId, accountSlug, environmentSlug, accessTokenSeconds } = world.tenancy;
  const { person, application } = session;
  let iat = Math.floor(Date.now() / SECOND);
  if (world.expiredTokensDue > 0) {
    world.expiredTokensDue--;
    iat -= accessTokenSeconds + OVERDUE_SECONDS;
  }
  const exp = iat + accessTokenSeconds;
  session.accessExpiresAt = Math.max(session.accessExpiresAt, exp * SECOND);

  const token = await sign({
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
    iss: issuer,
    jti: crypto.randomUUID(),
    iat,
    exp,
  });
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
