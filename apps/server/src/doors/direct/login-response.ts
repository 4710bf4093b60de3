import type { FastifyReply } from 'fastify';
import Type, { type Static } from 'typebox';
import type { SignInStep } from '../../core/sign-in/step.js';
import { Data } from '../http/schemas.js';
import type { CookieDoor } from '../shared/cookie-door.js';
import { presentStep, StepFields } from '../shared/login-steps.js';
import {
  ApplicationSummary,
  PersonSummary,
  presentApplicationOf,
  presentPerson,
} from '../shared/people.js';

export const LoginResponse = Data(
  Type.Object({
    ...StepFields.properties,
    identity: PersonSummary,
    account_id: Type.Optional(Type.String()),
    applications: Type.Optional(Type.Array(ApplicationSummary)),
  }),
  'Tokens, or the next step',
);

/** Sets the step's cookie, and gives its body. */
export function presentLogin(
  door: CookieDoor,
  step: SignInStep,
  reply: FastifyReply,
): Static<typeof LoginResponse> {
  const data = { ...presentStep(door, step, reply), identity: presentPerson(step.person) };
  if (step.kind !== 'choose-application') return { data };
  return {
    data: {
      ...data,
      account_id: step.tenants[0]?.account.id,
      applications: step.tenants.map(presentApplicationOf),
    },
  };
}
