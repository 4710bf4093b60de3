import type { FastifyReply } from 'fastify';
import Type, { type Static } from 'typebox';
import type { Grant } from '../../core/sessions/grant.js';
import type { SignInStep } from '../../core/sign-in/step.js';
import type { Tenant } from '../../core/tenancy/tenant.js';
import { Data } from '../http/schemas.js';
import type { CookieDoor } from '../shared/cookie-door.js';
import { presentStep, StepFields } from '../shared/login-steps.js';
import {
  ApplicationSummary,
  PersonSummary,
  presentApplicationOf,
  presentPerson,
} from '../shared/people.js';
import { presentTokens, Tokens } from '../shared/tokens.js';

export const AccountSummary = Type.Object({
  account_id: Type.String(),
  account_name: Type.String(),
  account_slug: Type.String(),
  applications: Type.Array(ApplicationSummary),
});

export const PortalTokens = Type.Object({
  ...Tokens.properties,
  user: PersonSummary,
  default_environment_slug: Type.String(),
});

export const PortalLogin = Data(
  Type.Object({
    requires_account_selection: Type.Boolean(),
    ...StepFields.properties,
    user: PersonSummary,
    default_environment_slug: Type.Optional(Type.String()),
    account: Type.Optional(AccountSummary),
    applications: Type.Optional(Type.Array(ApplicationSummary)),
    accounts: Type.Optional(Type.Array(AccountSummary)),
  }),
  'Tokens, or the next step',
);

export function presentAccounts(tenants: Tenant[]): Static<typeof AccountSummary>[] {
  const accounts = new Map(tenants.map(({ account }) => [account.id, account]));
  return [...accounts.values()].map(({ id, name, slug }) => ({
    account_id: id,
    account_name: name,
    account_slug: slug,
    applications: tenants.filter(({ account }) => account.id === id).map(presentApplicationOf),
  }));
}

export function presentPortalTokens(grant: Grant): Static<typeof PortalTokens> {
  return {
    ...presentTokens(grant),
    user: presentPerson(grant.person),
    default_environment_slug: grant.tenant.environment.slug,
  };
}

/** Sets the step's cookie, and gives its body. */
export function presentPortalLogin(
  door: CookieDoor,
  step: SignInStep,
  reply: FastifyReply,
): Static<typeof PortalLogin> {
  const data = {
    requires_account_selection: false,
    ...presentStep(door, step, reply),
    user: presentPerson(step.person),
  };
  if (step.kind === 'challenge') return { data };
  if (step.kind === 'signed-in') return { data: { ...data, ...presentPortalTokens(step.grant) } };

  const accounts = presentAccounts(step.tenants);
  const [account] = accounts;
  return accounts.length > 1
    ? {
        data: {
          ...data,
          requires_account_selection: true,
          requires_application_selection: false,
          accounts,
        },
      }
    : { data: { ...data, account, applications: account?.applications } };
}
