import type { ResponseOf, ResultOf } from '../../wire.js';
import { issueAccessToken } from '../fake/access-tokens.js';
import type { Application, Entry, Person, Session, World } from '../fake/model.js';
import { challengeFactors, checkEntry } from '../fake/policy.js';
import { openSession } from '../fake/sessions.js';
import { timestamp } from '../fake/time.js';
import type { Call } from '../http/route.js';

type Login = ResponseOf<'identityLogin'>;

export function presentPerson(person: Person): Login['data']['identity'] {
  const { id, email, firstName, lastName } = person;
  return { id, email, first_name: firstName, last_name: lastName };
}

function step(person: Person, fields: Partial<Login['data']>): Login {
  return {
    data: {
      requires_application_selection: false,
      requires_mfa_challenge: false,
      expires_in: 0,
      identity: presentPerson(person),
      ...fields,
    },
  };
}

/** Sets the session's current refresh cookie, and gives a new access token. */
export function grant(
  { world, cookies }: Call,
  session: Session,
): Promise<ResultOf<'identityRefresh'>> {
  cookies.set('refresh', session.refreshTokens.at(-1) ?? '', session.expiresAt);
  return issueAccessToken(world, session);
}

export function offerChoice(
  { world, cookies }: Call,
  person: Person,
  offered: Application[],
): Login {
  const { token, expiresAt } = world.preAuths.issue(person, { offered });
  cookies.set('preAuth', token, expiresAt);
  return step(person, {
    requires_application_selection: true,
    account_id: world.tenancy.accountId,
    applications: offered.map(({ id, name, slug }) => ({ id, name, slug })),
  });
}

export async function finishSignIn(
  call: Call,
  entry: Entry,
  { metMfa = false, enrollBy }: { metMfa?: boolean; enrollBy?: number },
): Promise<Login> {
  const userAgent = call.request.headers.get('user-agent');
  return step(entry.person, {
    ...(await grant(call, openSession(call.world, entry, { metMfa, userAgent }))),
    mfa_enrollment_pending: enrollBy !== undefined,
    grace_expires_at: enrollBy === undefined ? undefined : timestamp(enrollBy),
  });
}

/** Applies the Application's policy. A refusal is thrown at once, so the caller has spent nothing. */
export function enter(
  call: Call,
  { person, application }: Omit<Entry, 'proof'>,
): Login | Promise<Login> {
  const entry: Entry = { person, application, proof: { door: 'direct', method: 'password' } };
  const enrollBy = checkEntry(entry);
  const challenge = dueChallenge(call.world, entry);
  return challenge
    ? step(person, { requires_mfa_challenge: true, mfa_challenge: challenge })
    : finishSignIn(call, entry, { enrollBy });
}

/** Sets a challenge, if one is due. */
export function dueChallenge({ challenges }: World, entry: Entry): Login['data']['mfa_challenge'] {
  const { person, ...data } = entry;
  const factors = challengeFactors(entry);
  if (factors.length === 0) return undefined;
  const { token, expiresAt } = challenges.issue(person, data);
  return { challenge_token: token, available_factors: factors, expires_at: timestamp(expiresAt) };
}
