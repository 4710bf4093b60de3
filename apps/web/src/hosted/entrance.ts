import type { CanopyClient, Identity, ResultOf, SignInStep } from '@canopy/sdk';
import { identityClientAt } from '@canopy/sdk/internal';
import { pageConfig } from '../page-config.js';
import { API_PATH, callApi } from './pages-api.js';

/** What the server says of the Environment that a page signs in to. */
export interface Context {
  account_slug: string;
  application: { id: string; name: string; slug: string };
  environment_slug: string;
  session_name: string;
  directory: string;
  methods: ('password' | 'email_code' | 'passkey')[];
  providers: string[];
  signup_enabled: boolean;
  trusted_device_days: number;
  signed_in_as: Identity | null;
}

/** The ways into one Environment: the SDK's, and those that only these pages have. */
export interface Entrance {
  client: CanopyClient;
  sendEmailCode: (email: string) => Promise<void>;
  signInWithEmailCode: (email: string, code: string) => Promise<SignInStep>;
  startSocial: (input: {
    provider: string;
    redirect_to: string;
    code_challenge: string;
  }) => Promise<{ url: string }>;
  finishSocial: (input: { code: string; code_verifier: string }) => Promise<SignInStep>;
}

export interface EntranceProps {
  context: Context;
  entrance: Entrance;
}

export function entranceTo(context: Context): Entrance {
  const { account_slug, application, environment_slug, session_name: sessionName } = context;
  const { client, advance } = identityClientAt(API_PATH, {
    baseUrl: pageConfig.publicUrl,
    accountSlug: account_slug,
    applicationSlug: application.slug,
    environmentSlug: environment_slug,
    sessionName,
  });
  const names = { account_slug, application_slug: application.slug, environment_slug };
  const post = <Data = undefined>(path: string, body: object): Promise<Data> =>
    callApi<Data>(`/login/${path}`, { ...names, ...body }, sessionName);
  const signIn = (path: string, body: object): Promise<SignInStep> =>
    advance(async () => ({ data: { data: await post<ResultOf<'identityLogin'>>(path, body) } }));

  return {
    client,
    sendEmailCode: (email) => post('email-code/send', { email }),
    signInWithEmailCode: (email, code) => signIn('email-code/verify', { email, code }),
    startSocial: (input) => post('social/start', input),
    finishSocial: (input) => signIn('social/finish', input),
  };
}
