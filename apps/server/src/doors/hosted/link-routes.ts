import { Type, type Static } from 'typebox';
import type { Core } from '../../core/core.js';
import {
  readLink,
  RESET_LINK,
  VERIFICATION_LINK,
  type PresentedLink,
} from '../../core/recovery/links.js';
import type { Tenant } from '../../core/tenancy/tenant.js';
import { LIMITS } from '../../core/throttle/limits.js';
import { noContent, type Routes } from '../http/routes.js';
import { PasswordInput, PersonName, TokenInput } from '../http/schemas.js';

const Link = Type.Object({ token: TokenInput });

const Answer = Type.Object({
  token: TokenInput,
  password: PasswordInput,
  first_name: Type.Optional(PersonName),
  last_name: Type.Optional(PersonName),
});

const MAILED_LINKS = { 'verify-email': VERIFICATION_LINK, 'reset-password': RESET_LINK };

function linkOf({ token }: Static<typeof Link>): PresentedLink {
  return { at: 'pages', token };
}

/** The page to offer afterwards. Where no one Application is concerned, there is none. */
function nextPathOf(isPortal: boolean, tenant: Tenant | null | undefined): string | null {
  if (isPortal) return '/console';
  if (!tenant) return null;
  const { application, environment } = tenant;
  return `/account/${application.id}${environment.isDefault ? '' : `?environment=${environment.slug}`}`;
}

/**
 * Behind the pages that mailed links open, for identities and portal users alike. `info` spends nothing,
 * so a mail scanner that renders a page does no harm.
 */
export function linkRoutes(app: Routes, core: Core): void {
  const { tickets, tenancy, inviteReader, emailVerification, passwordChanges, inviteAcceptance } =
    core;
  const reading = {
    schema: { body: Link },
    config: { guard: 'public', throttle: LIMITS.readLink },
  } as const;

  for (const [page, kind] of Object.entries(MAILED_LINKS)) {
    app.post(`/links/${page}/info`, reading, async ({ body }) => {
      const { person, data } = await readLink(tickets, kind, linkOf(body));
      const offered = await tenancy.ofEnvironments(data.environmentIds);
      const [tenant, another] = await core.memberships.theirsOrAll(person.id, offered);
      const only = another ? null : tenant;
      return {
        data: {
          email: person.email,
          product: (only?.application ?? tenant?.account)?.name ?? 'Canopy',
          directory: tenant?.directory.kind ?? 'portal',
          next_path: nextPathOf(data.door === 'portal', only),
        },
      };
    });
  }

  app.post('/links/accept-invite/info', reading, async ({ body }) => {
    const { invite, intent, product, inviterEmail, tenant } = await inviteReader.openAcceptable(
      linkOf(body),
    );
    return {
      data: {
        email: invite.email,
        product,
        directory: tenant?.directory.kind ?? 'portal',
        next_path: nextPathOf(tenant === null, tenant),
        intent,
        first_name: invite.firstName,
        last_name: invite.lastName,
        inviter_email: inviterEmail,
      },
    };
  });

  app.post(
    '/links/verify-email',
    { schema: { body: Link }, config: { guard: 'public', throttle: LIMITS.verifyEmail } },
    ({ body, caller }, reply) => noContent(reply, emailVerification.verify(linkOf(body), caller)),
  );

  app.post(
    '/links/reset-password',
    { schema: { body: Answer }, config: { guard: 'public', throttle: LIMITS.resetPassword } },
    ({ body, caller }, reply) =>
      noContent(reply, passwordChanges.reset(linkOf(body), body.password, caller)),
  );

  app.post(
    '/links/accept-invite',
    { schema: { body: Answer }, config: { guard: 'public', throttle: LIMITS.acceptInvite } },
    ({ body, caller }, reply) => {
      const { password, first_name: firstName, last_name: lastName } = body;
      const input = { password, firstName, lastName };
      return noContent(reply, inviteAcceptance.accept(linkOf(body), input, caller));
    },
  );
}
