import type { ChallengeFactor } from '../../auth/steps.js';
import type { Application, Entry, Session } from './model.js';
import { Refusal } from './refusal.js';
import { DAY } from './time.js';

export function challengesIn({ mfaRequired, mfaChallengeEnrolled }: Application): boolean {
  return mfaRequired || mfaChallengeEnrolled;
}

/** The first call starts the grace. A factor that came after its end does not lift the block. */
function enrolmentDeadline({ person, application }: Entry): number {
  const start = person.graceStarts.get(application) ?? Date.now();
  person.graceStarts.set(application, start);
  const deadline = start + application.mfaGracePeriodDays * DAY;
  const inTime = person.factors.length > 0 ? person.mfaSince <= deadline : Date.now() < deadline;
  if (!inTime) throw new Refusal('mfa.enrollment_required');
  return deadline;
}

/** Refuses whoever may not enter. Where MFA is required, it gives their deadline to enrol. */
export function checkEntry(entry: Entry): number | undefined {
  const { person, application } = entry;
  if (!person.emailVerified && application.requireVerifiedEmail)
    throw new Refusal('auth.email_not_verified');
  return application.mfaRequired ? enrolmentDeadline(entry) : undefined;
}

/** What can answer a challenge. It is empty if none is due. */
export function challengeFactors({ person, application, proof }: Entry): ChallengeFactor[] {
  if (!challengesIn(application) || person.factors.length === 0) return [];
  // After a mailed sign-in code, another would be the same factor twice.
  const held: Application['mfaFactorAllowlist'] =
    person.emailVerified && proof.method !== 'email_code' ? ['totp', 'email_otp'] : ['totp'];
  const usable = held.filter((kind) => application.mfaFactorAllowlist.includes(kind));
  return usable.length === 0 || person.recoveryCodes.size > 0
    ? [...usable, 'recovery_code']
    : usable;
}

/** Refuses to carry a session on where a sign-in like its own would not pass. */
export function checkSession(session: Session): void {
  if (session.mfa === 'met') return;
  const enrollBy = checkEntry(session) ?? Infinity;
  const isExcused = session.mfa === 'enrolled' && Date.now() < enrollBy;
  if (challengeFactors(session).length > 0 && !isExcused)
    throw new Refusal('mfa.challenge_required');
}
