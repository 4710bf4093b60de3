import type { FastifyReply } from 'fastify';
import Type, { type Static } from 'typebox';
import type { Grant } from '../../core/sessions/grant.js';
import type { SignInStep } from '../../core/sign-in/step.js';
import type { Tenant } from '../../core/tenancy/tenant.js';
import { Data } from '../http/schemas.js';
import type { CookieDoor } from '../shared/cookie-door.js';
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
    requires_application_selection: Type.Boolean(),
    access_token: Type.Optional(Tokens.properties.access_token),
    token_type: Type.Optional(Tokens.properties.token_type),
    expires_in: Type.Integer({ description: '0 while a step is pending' }),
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
  { cookies }: CookieDoor,
  step: SignInStep,
  reply: FastifyReply,
): Static<typeof PortalLogin> {
  const pending = {
    requires_account_selection: false,
    requires_application_selection: false,
    expires_in: 0,
    user: presentPerson(step.person),
  };
  switch (step.kind) {
    case 'choose-application': {
      cookies.preAuth.set(reply, step.ticket, step.tenants);
      const accounts = presentAccounts(step.tenants);
      const [account] = accounts;
      return accounts.length > 1
        ? { data: { ...pending, requires_account_selection: true, accounts } }
        : {
            data: {
              ...pending,
              requires_application_selection: true,
              account,
              applications: account?.applications,
            },
          };
    }
    case 'signed-in':
      cookies.refresh.set(reply, step.grant.refresh, [step.grant.tenant]);
      return { data: { ...pending, ...presentPortalTokens(step.grant) } };
  }
}
