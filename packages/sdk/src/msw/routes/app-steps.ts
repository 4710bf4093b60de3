import type { ResponseOf } from '../../wire.js';
import { issueAccessToken } from '../fake/access-tokens.js';
import type { Entry, Person, Session } from '../fake/model.js';
import { checkEntry } from '../fake/policy.js';
import { Refusal } from '../fake/refusal.js';
import { openSession } from '../fake/sessions.js';
import { timestamp } from '../fake/time.js';
import type { Call } from '../http/route.js';
import { dueChallenge } from './login-steps.js';

type AppTokens = ResponseOf<'appLogin'>;

export function presentUser(person: Person): AppTokens['user'] {
  return {
    id: person.id,
    email: person.email,
    email_verified: person.emailVerified,
    display_name: `${person.firstName} ${person.lastName}`.trim() || null,
    avatar_url: null,
  };
}

export async function grantAtApp({ world }: Call, session: Session): Promise<AppTokens> {
  return {
    // Read before the wait, in which another request may rotate it.
    refresh_token: session.refreshTokens.at(-1) ?? '',
    user: presentUser(session.person),
    ...(await issueAccessToken(world, session)),
  };
}

export async function finishAtApp(
  call: Call,
  entry: Entry,
  { metMfa = false, enrollBy }: { metMfa?: boolean; enrollBy?: number },
): Promise<AppTokens> {
  const userAgent = call.request.headers.get('user-agent');
  return {
    ...(await grantAtApp(call, openSession(call.world, entry, { metMfa, userAgent }))),
    ...(enrollBy !== undefined && {
      mfa_enrollment_pending: true,
      grace_expires_at: timestamp(enrollBy),
    }),
  };
}

/** What follows any first factor. `spend` is called unless the policy refuses. */
export function enterAtApp(call: Call, entry: Entry, spend?: () => void): Promise<AppTokens> {
  const { person, application } = entry;
  if (!person.active) throw new Refusal('auth.account_deactivated');
  if (application.signupEnabled) person.memberships.add(application);
  if (!person.memberships.has(application)) throw new Refusal('auth.no_application_access');
  const enrollBy = checkEntry(entry);
  spend?.();
  const challenge = dueChallenge(call.world, entry);
  if (challenge) throw new Refusal('mfa.required', { challenge });
  return finishAtApp(call, entry, { enrollBy });
}
