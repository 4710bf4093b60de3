import { Type, type Static } from 'typebox';
import { displayName } from '../../core/people/display-name.js';
import type { Person } from '../../core/people/person.entity.js';
import type { Grant } from '../../core/sessions/grant.js';
import type { SignInStep } from '../../core/sign-in/step.js';
import { Nullable } from '../http/schemas.js';
import { presentChallenge, StepFields } from '../shared/login-steps.js';
import { presentTokens, Tokens } from '../shared/tokens.js';
import { ChallengeDue } from './errors.js';

export const User = Type.Object({
  id: Type.String(),
  email: Nullable(Type.String()),
  email_verified: Type.Boolean(),
  display_name: Nullable(Type.String()),
  avatar_url: Nullable(Type.String()),
});

export const AppTokens = Type.Object(
  {
    ...Tokens.properties,
    refresh_token: Type.String(),
    user: User,
    mfa_enrollment_pending: StepFields.properties.mfa_enrollment_pending,
    grace_expires_at: StepFields.properties.grace_expires_at,
  },
  { description: 'Tokens' },
);

/** A sign-in ends in tokens, or in a refusal that carries the MFA challenge. */
export const SIGN_IN_RESPONSES = { 200: AppTokens };

export const BareMessage = Type.Object({ message: Type.String() }, { description: 'Done' });

export function presentUser(person: Person): Static<typeof User> {
  return {
    id: person.id,
    email: person.email,
    email_verified: person.emailVerifiedAt !== null,
    display_name: displayName(person),
    avatar_url: person.avatarUrl,
  };
}

export function presentGrant(grant: Grant, enrollBy?: Date): Static<typeof AppTokens> {
  return {
    ...presentTokens(grant),
    refresh_token: grant.refresh.token,
    user: presentUser(grant.person),
    ...(enrollBy && { mfa_enrollment_pending: true, grace_expires_at: enrollBy.toISOString() }),
  };
}

export function presentAppStep(step: SignInStep): Static<typeof AppTokens> {
  if (step.kind === 'signed-in') return presentGrant(step.grant, step.enrollBy);
  if (step.kind === 'challenge') throw new ChallengeDue(presentChallenge(step));
  throw new Error('An entrance to one Application offered a choice');
}
