import type { SignInStep } from '@canopy/sdk';
import { reword } from '../ui/problem.js';
import type { Entrance } from './entrance.js';

const VERIFIER_KEY = 'canopy:social-verifier';

const PROVIDER_NAMES = new Map([
  ['github', 'GitHub'],
  ['linkedin', 'LinkedIn'],
]);

// Anyone can write a link, so the URL only chooses among these.
const REFUSALS = new Map([
  ['access_denied', 'The sign-in was cancelled at the provider.'],
  [
    'email_not_proven',
    'An account has this email, and the provider does not confirm that it is yours. Sign in as you did before.',
  ],
  ['signup_disabled', 'You have no account here, and signing up is turned off. Ask for an invite.'],
  ['no_application_access', 'You have no access to this app. Ask for an invite.'],
  ['account_deactivated', 'This account is deactivated.'],
  ['email_not_verified', 'Verify your email address before you sign in.'],
  ['method_not_enabled', 'This way of signing in is turned off.'],
  ['paused', 'This app is paused. Try again later.'],
]);
const FAILED = 'The sign-in with the provider did not finish. Try again.';

export function providerName(provider: string): string {
  return (
    PROVIDER_NAMES.get(provider) ??
    provider.replace(/[-_]+/g, ' ').replace(/\b(sso\b|\w)/g, (start) => start.toUpperCase())
  );
}

function base64Url(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...bytes))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}

/** Sends the browser to a provider, which will send it back to this very address. */
export async function leaveForProvider(entrance: Entrance, provider: string): Promise<void> {
  const verifier = base64Url(crypto.getRandomValues(new Uint8Array(32)));
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(verifier));
  const { url } = await entrance.startSocial({
    provider,
    redirect_to: location.href,
    code_challenge: base64Url(new Uint8Array(digest)),
  });
  sessionStorage.setItem(VERIFIER_KEY, verifier);
  location.assign(url);
}

export function isBackFromProvider(): boolean {
  const params = new URLSearchParams(location.search);
  return params.has('code') || params.has('error');
}

/** Takes the provider's answer off the address at once, so that a reload or a bookmark does not repeat it. */
export async function returnFromProvider(entrance: Entrance): Promise<SignInStep> {
  const url = new URL(location.href);
  const [code, error] = [url.searchParams.get('code'), url.searchParams.get('error')];
  for (const name of ['code', 'error', 'error_description']) url.searchParams.delete(name);
  url.hash = '';
  history.replaceState(history.state, '', url);
  const verifier = sessionStorage.getItem(VERIFIER_KEY);
  sessionStorage.removeItem(VERIFIER_KEY);

  if (!code || !verifier) throw new Error(REFUSALS.get(error ?? '') ?? FAILED);
  return entrance
    .finishSocial({ code, code_verifier: verifier })
    .catch(reword('code.invalid', FAILED));
}
