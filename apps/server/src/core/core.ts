import type { Platform } from '../platform/platform.js';
import { ApiKeyAdmin } from './api-keys/api-key-admin.js';
import { ApiKeys } from './api-keys/api-keys.js';
import { AuditLog } from './audit/audit-log.js';
import { Audit } from './audit/audit.js';
import { Sweeper } from './clean-up/sweeper.js';
import { InviteAcceptance } from './invites/invite-acceptance.js';
import { InviteAdmin } from './invites/invite-admin.js';
import { InviteList } from './invites/invite-list.js';
import { InviteReader } from './invites/invite-reader.js';
import { InviteTerms } from './invites/invite-terms.js';
import { Invites } from './invites/invites.js';
import { Composer } from './mail/composer.js';
import { MailLog } from './mail/mail-log.js';
import { Outbox } from './mail/outbox.js';
import { Postman } from './mail/postman.js';
import { MemberAdmin } from './members/member-admin.js';
import { Members } from './members/members.js';
import { Idempotency } from './operators/idempotency.js';
import { Operators } from './operators/operators.js';
import { GuessBudget } from './passwords/guess-budget.js';
import { Hasher } from './passwords/hasher.js';
import { NewPasswords } from './passwords/new-passwords.js';
import { PasswordCheck } from './passwords/password-check.js';
import { CredentialAdmin } from './people/credential-admin.js';
import { Credentials } from './people/credentials.js';
import { Identities } from './people/identities.js';
import { IdentityAdmin } from './people/identity-admin.js';
import { MembershipAdmin } from './people/membership-admin.js';
import { Memberships } from './people/memberships.js';
import { People } from './people/people.js';
import { SignUp } from './people/sign-up.js';
import { EmailVerification } from './recovery/email-verification.js';
import { LinkRequests } from './recovery/link-requests.js';
import { PasswordChanges } from './recovery/password-changes.js';
import { Authenticator } from './sessions/authenticator.js';
import { OwnSessions } from './sessions/own-sessions.js';
import { Refresher } from './sessions/refresher.js';
import { SessionStore } from './sessions/session-store.js';
import { StatusFeed } from './sessions/status-feed.js';
import { Access } from './sign-in/access.js';
import { Policy } from './sign-in/policy.js';
import { SessionOpener } from './sign-in/session-opener.js';
import { SignIn } from './sign-in/sign-in.js';
import { AccountAdmin } from './tenancy/account-admin.js';
import { ApplicationAdmin } from './tenancy/application-admin.js';
import { EnvironmentAdmin } from './tenancy/environment-admin.js';
import { Origins } from './tenancy/origins.js';
import { Provisioning } from './tenancy/provisioning.js';
import { Registration } from './tenancy/registration.js';
import { Tenancy } from './tenancy/tenancy.js';
import { Throttle } from './throttle/throttle.js';
import { Tickets } from './tickets/tickets.js';
import { AccessTokens } from './tokens/access-tokens.js';
import { ISSUERS } from './tokens/issuers.js';
import { SigningKeys } from './tokens/signing-keys.js';

export type Core = ReturnType<typeof createCore>;

/** Builds the parts in layers. Each is handed the layers before it, and its type says what it uses. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type, @typescript-eslint/explicit-module-boundary-types -- the list below is the type
export function createCore(platform: Platform) {
  const records = {
    ...platform,
    tenancy: new Tenancy(platform),
    origins: new Origins(platform),
    members: new Members(platform),
    people: new People(platform),
    memberships: new Memberships(platform),
    apiKeys: new ApiKeys(platform),
    throttle: new Throttle(platform),
    hasher: new Hasher(platform),
    signingKeys: new SigningKeys(platform),
    sessionStore: new SessionStore(platform),
    statusFeed: new StatusFeed(platform),
    inviteList: new InviteList(platform),
    mailLog: new MailLog(platform),
    auditLog: new AuditLog(platform),
    idempotency: new Idempotency(platform),
    sweeper: new Sweeper(platform),
  };
  const basics = {
    ...records,
    audit: new Audit(records),
    tickets: new Tickets(records),
    outbox: new Outbox(records),
    provisioning: new Provisioning(records),
    guessBudget: new GuessBudget(records),
    newPasswords: new NewPasswords(records),
    accessTokens: new AccessTokens(records),
    access: new Access(records),
    policy: new Policy(),
    inviteReader: new InviteReader(records),
    inviteTerms: new InviteTerms(records),
  };
  const steps = {
    ...basics,
    passwordCheck: new PasswordCheck(basics),
    credentials: new Credentials(basics),
    sessionOpener: new SessionOpener(basics),
    authenticator: new Authenticator(basics),
    identities: new Identities(basics),
    invites: new Invites(basics),
    composer: new Composer(basics),
  };
  const flows = {
    ...steps,
    signIn: new SignIn(steps),
    signUp: new SignUp(steps),
    refresher: new Refresher(steps),
    ownSessions: new OwnSessions(steps),
    registration: new Registration(steps),
    linkRequests: new LinkRequests(steps),
    emailVerification: new EmailVerification(steps),
    passwordChanges: new PasswordChanges(steps),
    inviteAcceptance: new InviteAcceptance(steps),
    postman: new Postman(steps),
    operators: new Operators(steps),
    accountAdmin: new AccountAdmin(steps),
    applicationAdmin: new ApplicationAdmin(steps),
    environmentAdmin: new EnvironmentAdmin(steps),
    memberAdmin: new MemberAdmin(steps),
    apiKeyAdmin: new ApiKeyAdmin(steps),
    inviteAdmin: new InviteAdmin(steps),
    identityAdmin: new IdentityAdmin(steps),
    credentialAdmin: new CredentialAdmin(steps),
  };
  return { ...flows, membershipAdmin: new MembershipAdmin(flows) };
}

/** Makes what every installation has, unless it is there. */
export async function prepareCore({ tenancy, signingKeys }: Core): Promise<void> {
  await tenancy.ensurePortalDirectory();
  for (const issuer of ISSUERS) await signingKeys.ensure(issuer);
}
