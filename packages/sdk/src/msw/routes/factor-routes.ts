import type { ItemOf } from '../../wire.js';
import { normaliseCode, renewRecoveryCodes, spendCode } from '../fake/codes.js';
import { mailNotice } from '../fake/mail.js';
import type { Factor, Session, World } from '../fake/model.js';
import { isUnproven } from '../fake/people.js';
import { challengesIn } from '../fake/policy.js';
import { notFound, Refusal } from '../fake/refusal.js';
import { timestamp } from '../fake/time.js';
import { createFactor, matchingStep, newTotpKey, otpauthUri } from '../fake/totp.js';
import { CODE, LABEL, optional, TOKEN } from '../http/fields.js';
import { live, signedIn } from '../http/guards.js';
import { route, type Call, type Route } from '../http/route.js';

function presentFactor({
  id,
  label,
  enrolledAt,
  lastUsedAt,
}: Factor): ItemOf<'identityListFactors'> {
  return {
    id,
    type: 'totp',
    label,
    enrolled_at: timestamp(enrolledAt),
    last_used_at: lastUsedAt === undefined ? null : timestamp(lastUsedAt),
  };
}

function demandStepUp({ world, request, session }: Call & { session: Session }): void {
  const token = request.headers.get('x-mfa-step-up-token');
  if (!token) throw new Refusal('mfa.step_up_required');
  if (world.stepUps.find(token)?.data.session !== session) throw new Refusal('mfa.step_up_invalid');
}

/** Only the session that adds the first factor goes on without a challenge. Gives the recovery codes. */
function noteFirstFactor(world: World, session: Session): string[] {
  const { person, application } = session;
  for (const other of world.sessions)
    if (other.person === person && other.mfa === 'enrolled') other.mfa = 'none';
  if (session.mfa !== 'met') {
    person.mfaSince = Date.now();
    if (challengesIn(application)) session.mfa = 'enrolled';
  }
  return renewRecoveryCodes(person);
}

export const factorRoutes: Route[] = [
  route('identityListFactors', {
    method: 'get',
    path: '/mfa/factors',
    guard: signedIn,
    handle: ({ session }) => ({ items: session.person.factors.map(presentFactor) }),
  }),

  route('identityStartTotpEnrollment', {
    method: 'post',
    path: '/mfa/totp/enroll/start',
    guard: live,
    handle(call) {
      const { world, session } = call;
      const { person } = session;
      if (isUnproven(person)) {
        throw new Refusal('auth.email_not_verified', {
          message: 'Verify your email address before you add a factor',
        });
      }
      if (person.factors.length > 0) demandStepUp(call);
      const secret = newTotpKey();
      const { token } = world.enrolments.issue(person, {
        session,
        secret,
        factorsThen: [...person.factors],
      });
      return {
        data: {
          enrollment_token: token,
          otpauth_uri: otpauthUri(session, secret),
          manual_entry_key: secret,
        },
      };
    },
  }),

  route('identityFinishTotpEnrollment', {
    method: 'post',
    path: '/mfa/totp/enroll/verify',
    guard: live,
    body: { enrollment_token: TOKEN, label: optional(LABEL), code: CODE },
    handle(call) {
      const { world, session, body } = call;
      const { person } = session;
      const ticket = world.enrolments.read(body.enrollment_token);
      const { secret, factorsThen } = ticket.data;
      if (ticket.data.session !== session) throw world.enrolments.refusal();
      ticket.attempts++;
      const step = matchingStep(secret, normaliseCode(body.code));
      if (step === undefined) throw new Refusal('mfa.invalid_code');
      const isFirst = person.factors.length === 0;
      if (!isFirst && !person.factors.some((factor) => factorsThen.includes(factor)))
        demandStepUp(call);
      world.enrolments.spend(ticket);

      const factor = { ...createFactor(secret, body.label), usedSteps: [step] };
      person.factors.push(factor);
      mailNotice(world, person, 'factor_added');
      return {
        data: {
          factor: presentFactor(factor),
          recovery_codes: isFirst ? noteFirstFactor(world, session) : null,
          recovery_codes_generation: person.recoveryCodesGeneration,
        },
      };
    },
  }),

  route('identityStepUp', {
    method: 'post',
    path: '/mfa/step-up',
    guard: live,
    body: { factor: { oneOf: ['totp', 'recovery_code'] }, code: CODE },
    handle({ world, session, body }) {
      spendCode(session.person, body);
      const { token, expiresAt } = world.stepUps.issue(session.person, { session });
      return { data: { step_up_token: token, expires_at: timestamp(expiresAt) } };
    },
  }),

  route('identityRemoveFactor', {
    method: 'delete',
    path: '/mfa/factors/{id}',
    guard: live,
    handle(call): undefined {
      const { world, params } = call;
      const { person } = call.session;
      demandStepUp(call);
      const kept = person.factors.filter(({ id }) => id !== params.id);
      if (kept.length === person.factors.length) throw notFound('Factor');
      person.factors = kept;
      if (kept.length === 0) {
        person.recoveryCodes.clear();
        world.stepUps.dropAllOf(person);
      }
      mailNotice(world, person, 'factor_removed');
    },
  }),

  route('identityRegenerateRecoveryCodes', {
    method: 'post',
    path: '/mfa/recovery-codes/regenerate',
    guard: live,
    handle(call) {
      const { person } = call.session;
      demandStepUp(call);
      const codes = renewRecoveryCodes(person);
      return {
        data: { recovery_codes: codes, recovery_codes_generation: person.recoveryCodesGeneration },
      };
    },
  }),
];
