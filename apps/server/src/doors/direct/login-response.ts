import type { FastifyReply } from 'fastify';
import Type, { type Static } from 'typebox';
import type { SignInStep } from '../../core/sign-in/step.js';
import { Data } from '../http/schemas.js';
import type { CookieDoor } from '../shared/cookie-door.js';
import {
  ApplicationSummary,
  PersonSummary,
  presentApplicationOf,
  presentPerson,
} from '../shared/people.js';
import { presentTokens, Tokens } from '../shared/tokens.js';

export const LoginResponse = Data(
  Type.Object({
    requires_application_selection: Type.Boolean(),
    requires_mfa_challenge: Type.Boolean(),
    access_token: Type.Optional(Tokens.properties.access_token),
    token_type: Type.Optional(Tokens.properties.token_type),
    expires_in: Type.Integer({ description: '0 while a step is pending' }),
    identity: PersonSummary,
    account_id: Type.Optional(Type.String()),
    applications: Type.Optional(Type.Array(ApplicationSummary)),
  }),
  'Tokens, or the next step',
);

/** Sets the step's cookie, and gives its body. */
export function presentLogin(
  { cookies }: CookieDoor,
  step: SignInStep,
  reply: FastifyReply,
): Static<typeof LoginResponse> {
  const pending = {
    requires_application_selection: false,
    requires_mfa_challenge: false,
    expires_in: 0,
    identity: presentPerson(step.person),
  };
  switch (step.kind) {
    case 'choose-application':
      cookies.preAuth.set(reply, step.ticket, step.tenants);
      return {
        data: {
          ...pending,
          requires_application_selection: true,
          account_id: step.tenants[0]?.account.id,
          applications: step.tenants.map(presentApplicationOf),
        },
      };
    case 'signed-in':
      cookies.refresh.set(reply, step.grant.refresh, [step.grant.tenant]);
      return { data: { ...pending, ...presentTokens(step.grant) } };
  }
}
