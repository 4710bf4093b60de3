import { sessionNameFor, type AuthApi } from '../auth/connection.js';
import { mfaControls, type MfaControls } from '../auth/mfa.js';
import { advancer, type MfaRequiredStep, type SignedInStep } from '../auth/steps.js';
import { segment } from '../http/paths.js';
import { done, unwrap } from '../http/responses.js';
import { baseUrlOf } from '../http/transport.js';
import {
  controlsOf,
  authorizedFetch,
  type FetchOptions,
  type SessionControls,
} from '../session/controls.js';
import { asCanopyError } from '../session/refusals.js';
import type { SessionState } from '../session/state.js';
import { createTabs } from '../session/tabs.js';
import { keptIn, type TokenStorage } from '../session/token-storage.js';
import type { BodyOf, ResultOf } from '../wire.js';
import { connectToApp, type AppUser } from './app-connection.js';
import { socialSignIn, type SocialSignIn } from './social.js';

export interface AppClientOptions extends FetchOptions {
  /** The Application's id, such as `app_demo`. */
  appId: string;
  /** Keeps the refresh token. By default that is `localStorage`, or memory where there is none. */
  storage?: TokenStorage;
}

export type AppAuthState = SessionState<AppUser>;
export type AppProfile = ResultOf<'appGetMe'>;

/** Where a sign-in stands. The client is for one Application, so there is no picker. */
export type AppSignInStep = MfaRequiredStep<AppSignInStep> | SignedInStep<AppUser>;

/** The account exists, but may not sign in yet: as a rule, until its email is verified. */
export interface SignedUpStep {
  status: 'signed_up';
  identity: AppUser;
  /** The server's words on what is missing. */
  message: string;
}

export type AppSignUpStep = SignedUpStep | SignedInStep<AppUser>;

export interface AppClient extends SessionControls<AppUser>, SocialSignIn<AppSignInStep> {
  /** Signs up, mails a code for `verifyEmail`, and signs in if the Environment lets it. */
  signUp: (input: BodyOf<'appSignUp'>) => Promise<AppSignUpStep>;
  /** Begins a sign-in. Handle each `status` of the step that it gives. */
  signIn: (credentials: BodyOf<'appLogin'>) => Promise<AppSignInStep>;
  /** Mails a code for `signInWithCode`. It resolves alike if the email has no account. */
  sendSignInCode: (input: { email: string }) => Promise<void>;
  /** Where sign-up is on, a new email gets an account. */
  signInWithCode: (input: BodyOf<'appSignInWithCode'>) => Promise<AppSignInStep>;
  /** If they are signed in, their state and their token then say `email_verified`. */
  verifyEmail: (input: BodyOf<'appVerifyEmail'>) => Promise<void>;
  resendVerification: (input: { email: string }) => Promise<void>;
  forgotPassword: (input: { email: string }) => Promise<void>;
  /** With the mailed code, or the `token` of the mailed link. It revokes every session. */
  resetPassword: (
    input: ({ email: string; code: string } | { token: string }) & { new_password: string },
  ) => Promise<void>;
  me: () => Promise<AppProfile>;
  mfa: MfaControls;
  /** Revokes all of the person's sessions, and signs out. Unlike `signOut`, it needs the server. */
  revokeAllSessions: () => Promise<void>;
  /**
   * The global `fetch`, with the access token added for the configured origins and for no other.
   * After a 401 it refreshes and retries, once.
   */
  fetch: typeof fetch;
}

/**
 * Makes the App API client of one frontend or mobile app. It sends nothing until it is used.
 *
 * @example
 * const canopy = createAppClient({ baseUrl: 'https://id.example.com', appId: 'app_demo' });
 * const step = await canopy.signIn({ email, password });
 */
export function createAppClient(options: AppClientOptions): AppClient {
  const { appId, storage } = options;
  const url = `${baseUrlOf(options)}/auth/${segment(appId)}`;
  // Some keychains take only letters, digits, dots, dashes and underscores in a key.
  const name = `canopy.${appId}.${sessionNameFor(url)}`;
  const tabs = storage ? keptIn(storage, name, createTabs(name)) : createTabs(name);
  const { session, open, own } = connectToApp(options, url, tabs);

  // The MFA routes are the Direct API's, less the `{data}` envelope, which `unwrap` does without.
  const steps = { session, open: open as unknown as AuthApi };
  const personOf = ({ user }: ResultOf<'appSignUp'>): AppUser => user;
  const advance = advancer(steps, personOf, (answer): never => {
    throw asCanopyError(answer);
  });
  const advanceSignUp = advancer(steps, personOf, (answer): SignedUpStep => {
    if (!answer.message) throw asCanopyError(answer);
    return { status: 'signed_up', identity: answer.user, message: answer.message };
  });

  return {
    ...controlsOf(session),
    ...socialSignIn(url, tabs, (body) => advance(() => open.POST('/oauth/exchange', { body }))),
    fetch: authorizedFetch(session, options),
    mfa: mfaControls(own as unknown as AuthApi),
    // Someone new has no factor to be challenged for.
    signUp: (body) => advanceSignUp(() => open.POST('/signup', { body })) as Promise<AppSignUpStep>,
    signIn: (body) => advance(() => open.POST('/login', { body })),
    sendSignInCode: (body) => done(open.POST('/magic-link', { body })),
    signInWithCode: (body) => advance(() => open.POST('/magic-link/verify', { body })),
    async verifyEmail(body) {
      await open.POST('/verify-email', { body });
      await session.renewToken();
    },
    resendVerification: (body) => done(open.POST('/resend-verification', { body })),
    forgotPassword: (body) => done(open.POST('/forgot-password', { body })),
    resetPassword: (body) => done(open.POST('/reset-password', { body })),
    me: () => unwrap(own.GET('/me')),
    async revokeAllSessions() {
      await own.POST('/logout', { body: { revoke_all: true } });
      // Or the sign-out would try to refresh with it, which the audit log shows as a failure.
      tabs.set('token', null);
      await session.signOut();
    },
  };
}
