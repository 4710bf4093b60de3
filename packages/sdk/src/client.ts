import { connect, sessionNameFor, type Identity } from './auth/connection.js';
import { selfService, type SelfService } from './auth/self-service.js';
import { createAdvance, type Advance, type SignInStep } from './auth/steps.js';
import { getCredential } from './auth/webauthn.js';
import { CanopyError } from './error.js';
import { done, unwrap } from './http/responses.js';
import {
  authorizedFetch,
  controlsOf,
  type FetchOptions,
  type SessionControls,
} from './session/controls.js';
import type { SessionState } from './session/state.js';
import type { BodyOf, ResultOf } from './wire.js';

export interface CanopyClientOptions extends FetchOptions {
  accountSlug: string;
  /** Skips the picker. It is needed for sign-up, and for an Application with its own Directory. */
  applicationSlug?: string;
  /** The default Environment if unset. */
  environmentSlug?: string;
  /** A slug that keeps this client's cookies apart. By default it follows from the page's origin and the slugs. */
  sessionName?: string;
}

export type AuthState = SessionState<Identity>;

export interface CanopyClient extends SessionControls<Identity>, SelfService {
  /** Begins a sign-in. Handle each `status` of the step that it gives. */
  signIn: (credentials: { email: string; password: string }) => Promise<SignInStep>;
  /** Opens the browser's prompt. The Environment must have `passkey` among its sign-in methods. */
  signInWithPasskey: () => Promise<SignInStep>;
  /**
   * The global `fetch`, with the access token added for the configured origins and for no other.
   * After a 401 it refreshes and retries, once.
   */
  fetch: typeof fetch;
  /** Signs up, and mails a link. It resolves alike if the email has an account. */
  register: (
    input: Pick<BodyOf<'identityRegister'>, 'email' | 'password' | 'first_name' | 'last_name'>,
  ) => Promise<void>;
  verifyEmail: (input: { token: string }) => Promise<void>;
  resendVerification: (input: { email: string }) => Promise<void>;
  forgotPassword: (input: { email: string }) => Promise<void>;
}

/**
 * Makes the client of one frontend, or in Node of one person. It sends nothing until it is used.
 *
 * @example
 * const canopy = createCanopyClient({ baseUrl: 'https://id.example.com', accountSlug: 'acme-prod' });
 * const step = await canopy.signIn({ email, password });
 */
export function createCanopyClient(options: CanopyClientOptions): CanopyClient {
  return identityClientAt('/v1/identity/auth', options).client;
}

/** With what the hosted pages need to add their own first factors. */
export function identityClientAt(
  prefix: string,
  options: CanopyClientOptions,
): { client: CanopyClient; advance: Advance } {
  const { accountSlug, applicationSlug, environmentSlug } = options;
  const entrance = {
    account_slug: accountSlug,
    application_slug: applicationSlug,
    environment_slug: environmentSlug,
  };
  const connection = connect(
    options,
    prefix,
    options.sessionName ?? sessionNameFor(accountSlug, applicationSlug, environmentSlug),
  );
  const { open, session } = connection;
  const advance = createAdvance<ResultOf<'identityLogin'>>(connection, {
    personOf: ({ identity }) => identity,
    offersOf: ({ account_id = '', applications = [] }) =>
      applications.map((application) => ({ accountId: account_id, application })),
  });

  const client: CanopyClient = {
    ...controlsOf(session),
    ...selfService(connection),
    fetch: authorizedFetch(session, options),
    signIn: ({ email, password }) =>
      advance(() => open.POST('/login', { body: { ...entrance, email, password } })),
    async signInWithPasskey() {
      const { transit_token, options: request } = await unwrap(
        open.POST('/login/passkey/options', { body: entrance }),
      );
      const response = await getCredential(request);
      return advance(() =>
        open.POST('/login/passkey/verify', { body: { transit_token, response } }),
      );
    },
    async register(input) {
      if (applicationSlug === undefined)
        throw new CanopyError(
          'request.validation_failed',
          'Signing up needs the option applicationSlug',
        );
      await open.POST('/register', {
        body: { ...input, ...entrance, application_slug: applicationSlug },
      });
    },
    verifyEmail: (body) => done(open.POST('/verify-email', { body })),
    resendVerification: ({ email }) =>
      done(open.POST('/resend-verification', { body: { ...entrance, email } })),
    forgotPassword: ({ email }) =>
      done(open.POST('/forgot-password', { body: { ...entrance, email } })),
  };
  return { client, advance };
}
