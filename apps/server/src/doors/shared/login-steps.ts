import type { FastifyReply } from 'fastify';
import Type, { type Static, type TSchema } from 'typebox';
import { CHALLENGE_FACTORS } from '../../core/mfa/gate.js';
import type { SignInStep } from '../../core/sign-in/step.js';
import { Enum, Timestamp } from '../http/schemas.js';
import type { CookieDoor } from './cookie-door.js';
import { presentTokens, Tokens } from './tokens.js';

export const Challenge = Type.Object({
  challenge_token: Type.String(),
  available_factors: Type.Array(Enum(CHALLENGE_FACTORS)),
  expires_at: Timestamp,
});

export function presentChallenge({
  ticket,
  factors,
}: Extract<SignInStep, { kind: 'challenge' }>): Static<typeof Challenge> {
  return {
    challenge_token: ticket.token,
    available_factors: factors,
    expires_at: ticket.expiresAt.toISOString(),
  };
}

/** What the login responses of the cookie doors have in common. */
export const StepFields = Type.Object({
  requires_application_selection: Type.Boolean(),
  requires_mfa_challenge: Type.Boolean(),
  access_token: Type.Optional(Tokens.properties.access_token),
  token_type: Type.Optional(Tokens.properties.token_type),
  expires_in: Type.Integer({ description: '0 while a step is pending' }),
  mfa_challenge: Type.Optional(Challenge),
  mfa_enrollment_pending: Type.Optional(
    Type.Boolean({ description: 'They must enrol a factor before `grace_expires_at`' }),
  ),
  grace_expires_at: Type.Optional(Timestamp),
});

/** A door's login response, for the routes that end a sign-in at more than one door. */
export interface LoginStyle {
  schema: TSchema;
  present(step: SignInStep, reply: FastifyReply): unknown;
}

/** Sets the step's cookie, and gives its fields. */
export function presentStep(
  { cookies }: CookieDoor,
  step: SignInStep,
  reply: FastifyReply,
): Static<typeof StepFields> {
  const pending = {
    requires_application_selection: false,
    requires_mfa_challenge: false,
    expires_in: 0,
  };
  switch (step.kind) {
    case 'choose-application':
      cookies.preAuth.set(reply, step.ticket, step.tenants);
      return { ...pending, requires_application_selection: true };
    case 'challenge':
      return { ...pending, requires_mfa_challenge: true, mfa_challenge: presentChallenge(step) };
    case 'signed-in':
      cookies.refresh.set(reply, step.grant.refresh, [step.grant.tenant]);
      return {
        ...pending,
        ...presentTokens(step.grant),
        mfa_enrollment_pending: step.enrollBy !== undefined,
        grace_expires_at: step.enrollBy?.toISOString(),
      };
  }
}
