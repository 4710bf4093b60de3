import type { Platform } from '../platform/platform.js';
import { Audit } from './audit/audit.js';
import { Members } from './members/members.js';
import { GuessBudget } from './passwords/guess-budget.js';
import { Hasher } from './passwords/hasher.js';
import { PasswordCheck } from './passwords/password-check.js';
import { Memberships } from './people/memberships.js';
import { People } from './people/people.js';
import { Authenticator } from './sessions/authenticator.js';
import { OwnSessions } from './sessions/own-sessions.js';
import { Refresher } from './sessions/refresher.js';
import { SessionStore } from './sessions/session-store.js';
import { StatusFeed } from './sessions/status-feed.js';
import { Access } from './sign-in/access.js';
import { Policy } from './sign-in/policy.js';
import { SessionOpener } from './sign-in/session-opener.js';
import { SignIn } from './sign-in/sign-in.js';
import { Origins } from './tenancy/origins.js';
import { Provisioning } from './tenancy/provisioning.js';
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
    throttle: new Throttle(platform),
    hasher: new Hasher(platform),
    signingKeys: new SigningKeys(platform),
    sessionStore: new SessionStore(platform),
    statusFeed: new StatusFeed(platform),
  };
  const basics = {
    ...records,
    audit: new Audit(records),
    tickets: new Tickets(records),
    provisioning: new Provisioning(records),
    guessBudget: new GuessBudget(records),
    accessTokens: new AccessTokens(records),
    access: new Access(records),
    policy: new Policy(),
  };
  const steps = {
    ...basics,
    passwordCheck: new PasswordCheck(basics),
    sessionOpener: new SessionOpener(basics),
    authenticator: new Authenticator(basics),
    refresher: new Refresher(basics),
    ownSessions: new OwnSessions(basics),
  };
  return { ...steps, signIn: new SignIn(steps) };
}

/** Makes what every installation has, unless it is there. */
export async function prepareCore({ tenancy, signingKeys }: Core): Promise<void> {
  await tenancy.ensurePortalDirectory();
  for (const issuer of ISSUERS) await signingKeys.ensure(issuer);
}
