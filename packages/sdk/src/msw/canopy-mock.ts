import type { HttpHandler } from 'msw';
import { normaliseEmail } from './fake/email.js';
import { sendInvite } from './fake/invites.js';
import type { Person, World } from './fake/model.js';
import { randomToken } from './fake/random.js';
import { misuse } from './fake/refusal.js';
import { seedWorld, settleIdentity } from './fake/seed.js';
import { revokeSessionsOf } from './fake/sessions.js';
import { visitProvider } from './fake/social.js';
import { applicationOf, createTenancy } from './fake/tenancy.js';
import { checkTotpKey, codeAt, openSteps } from './fake/totp.js';
import { Faults, type OutageOptions, type RateLimitOptions } from './http/faults.js';
import { createHandlers } from './http/handlers.js';
import { atApp } from './http/route.js';
import type { CanopyMockOptions, MockInvite, MockMail, MockSocialAnswer } from './options.js';
import { appRecoveryRoutes } from './routes/app-recovery-routes.js';
import { appSessionRoutes } from './routes/app-session-routes.js';
import { appSignInRoutes } from './routes/app-sign-in-routes.js';
import { challengeRoutes, sendEmailCodeRoute } from './routes/challenge-routes.js';
import { factorRoutes } from './routes/factor-routes.js';
import { inviteRoutes } from './routes/invite-routes.js';
import { passwordRoutes } from './routes/password-routes.js';
import { profileRoutes } from './routes/profile-routes.js';
import { signInRoutes } from './routes/sign-in-routes.js';
import { signUpRoutes } from './routes/sign-up-routes.js';
import { trustedDeviceRoutes } from './routes/trusted-device-routes.js';
import { wellKnownRoutes } from './routes/well-known-routes.js';

const AT_BOTH_DOORS = [sendEmailCodeRoute, ...factorRoutes, ...trustedDeviceRoutes];

const ROUTES = [
  signInRoutes,
  profileRoutes,
  signUpRoutes,
  passwordRoutes,
  inviteRoutes,
  challengeRoutes,
  AT_BOTH_DOORS,
  appSignInRoutes,
  appSessionRoutes,
  appRecoveryRoutes,
  AT_BOTH_DOORS.map(atApp),
  wellKnownRoutes,
].flat();

/** A fake Canopy server. Its ids and its keys outlive a reset. None of its functions needs `this`. */
export interface CanopyMock {
  /** For MSW's `setupServer` or `setupWorker`. */
  readonly handlers: HttpHandler[];
  /** For `createVerifier`, as are the ids. */
  readonly issuer: string;
  readonly accountId: string;
  /** Of the first Application. It is the `appId` of the App API too. */
  readonly applicationId: string;
  /** Of the first Application. */
  readonly environmentId: string;
  /** The ids of the Application with this slug. */
  idsOf: (applicationSlug: string) => { applicationId: string; environmentId: string };
  /** The `sub` of this person's tokens. */
  identityId: (email: string) => string;

  /** All mail since the last reset, oldest first. */
  readonly outbox: readonly MockMail[];
  /** The `token` of the last link that was mailed to this address. It throws if there is none. */
  mailedToken: (email: string) => string;
  /** The last code that was mailed to this address. It throws if there is none. */
  mailedCode: (email: string) => string;
  /** A code that passes now: of this person's authenticator app, or of an enrolment's `manualEntryKey`. */
  totpCode: (emailOrKey: string) => string;
  /** Mails an invite, and gives its token. */
  invite: (invite: MockInvite) => string;
  /** Stands for the browser: takes the URL of `startSocialSignIn`, and gives the one for `finishSocialSignIn`. */
  visitProvider: (url: string, answer: MockSocialAnswer) => string;

  /** The mock's routes refuse every access token so far. A verifier goes by `exp`, and does not. */
  expireAccessTokens: () => void;
  /** The next access token is signed as expired, so a verifier refuses it too. The client is not told. */
  expireNextAccessToken: () => void;
  /** Every session so far runs out, with its access tokens, so the next call signs out. */
  expireSessions: () => void;
  /** Revokes the session with this `sid`, and lists it in status.json. */
  revokeSession: (sid: string) => void;
  /** Revokes all of a person's sessions, as an admin does. */
  revokeSessionsOf: (email: string) => void;
  /** Has status.json say that an Application is paused: the first, unless a slug names another. */
  pause: (options?: { reason?: string; application?: string }) => void;
  /** Ends every pause. */
  resume: () => void;
  /** Answers 429, with `Retry-After`. */
  rateLimit: (options?: RateLimitOptions) => void;
  /** Fails requests, in one of the ways that a server can be away. */
  outage: (options?: OutageOptions) => void;
  /** Ends every rate limit and outage. */
  recover: () => void;
  /** Goes back to the options: no sessions, no changes, no switches. */
  reset: () => void;
}

/**
 * Makes a stateful fake of the Direct and the App API for MSW. Its tokens are signed, so `@canopy/verify` takes them.
 *
 * @example
 * const mock = createCanopyMock({
 *   baseUrl: 'https://id.example.com',
 *   identities: [{ email: 'alex@acme.com', password: 'correct horse battery staple' }],
 * });
 * setupServer(...mock.handlers).listen();
 */
export function createCanopyMock(options: CanopyMockOptions): CanopyMock {
  const tenancy = createTenancy(options);
  const identities = options.identities.map(settleIdentity);
  const invites = (options.invites ?? []).map((invite) => ({
    ...invite,
    token: invite.token ?? randomToken(),
  }));
  const outbox: MockMail[] = [];
  const faults = new Faults();
  const seed = (): World => seedWorld(tenancy, identities, invites, outbox);
  let world = seed();

  /** An email can be in several Directories. */
  function peopleWith(email: string): [Person, ...Person[]] {
    const [first, ...others] = world.people.filter((each) => each.email === normaliseEmail(email));
    return first ? [first, ...others] : misuse(`nobody has the email ${email}`);
  }

  function mailed(what: 'token' | 'code', email: string): string {
    const mail = outbox.findLast((each) => each.to === normaliseEmail(email) && each[what]);
    return mail?.[what] ?? misuse(`no ${what} has been mailed to ${email}`);
  }

  function idsOf(slug?: string): ReturnType<CanopyMock['idsOf']> {
    const { id, environmentId } = applicationOf(tenancy, slug);
    return { applicationId: id, environmentId };
  }

  return {
    handlers: createHandlers(ROUTES, () => world, faults),
    issuer: tenancy.issuer,
    accountId: tenancy.accountId,
    ...idsOf(),
    idsOf,
    identityId: (email) => peopleWith(email)[0].id,

    outbox,
    mailedToken: (email) => mailed('token', email),
    mailedCode: (email) => mailed('code', email),
    totpCode(emailOrKey) {
      const steps = openSteps();
      if (!emailOrKey.includes('@')) return codeAt(checkTotpKey(emailOrKey), steps[0]);
      const [factor] = peopleWith(emailOrKey).flatMap(({ factors }) => factors);
      if (!factor) misuse(`${emailOrKey} has no authenticator app`);
      const step =
        steps.find((each) => !factor.usedSteps.includes(each)) ??
        misuse(`${emailOrKey} has used all three codes that pass now. Reset, or move the clock`);
      return codeAt(factor.secret, step);
    },
    invite: (invite) => sendInvite(world, invite),
    visitProvider: (url, answer) => visitProvider(world, url, answer),

    expireAccessTokens() {
      world.accessTokens.clear();
    },
    expireNextAccessToken() {
      world.expiredTokensDue++;
    },
    expireSessions() {
      world.accessTokens.clear();
      for (const session of world.sessions) session.expiresAt = 0;
    },
    revokeSession(sid) {
      const session =
        world.sessions.find(({ id }) => id === sid) ?? misuse(`no session has the sid ${sid}`);
      session.state = 'revoked';
    },
    revokeSessionsOf(email) {
      for (const person of peopleWith(email)) revokeSessionsOf(world, person);
    },
    pause({ reason = null, application } = {}) {
      world.pauses.set(applicationOf(tenancy, application), { reason });
    },
    resume() {
      world.pauses.clear();
    },
    rateLimit({ retryAfter = 60, ...scope } = {}) {
      faults.add({ ...scope, kind: 'rate_limit', retryAfter });
    },
    outage({ kind = 'network', ...scope } = {}) {
      faults.add({ ...scope, kind });
    },
    recover() {
      faults.clear();
    },
    reset() {
      faults.clear();
      outbox.length = 0;
      world = seed();
    },
  };
}
