import { toBase64Url } from '../auth/webauthn.js';
import { CanopyError, type CanopyErrorCode } from '../error.js';
import { segment } from '../http/paths.js';
import type { Tabs } from '../session/tabs.js';

/** A sign-in with a provider, in two halves: the page is left, or the app may be closed, between them. */
export interface SocialSignIn<Step> {
  /**
   * Gives the URL to send the browser to. It comes back to `redirectTo`, which must be at one of the
   * Application's allowed origins. Only the sign-in that began last can be finished.
   */
  startSocialSignIn: (input: { provider: string; redirectTo: string }) => Promise<string>;
  /** Takes the URL that the browser came back to. It gives null if that has neither `code` nor `error`. */
  finishSocialSignIn: (url: string) => Promise<Step | null>;
}

// A redirect names an error by the second half of its code.
const REFUSALS: CanopyErrorCode[] = [
  'social.access_denied',
  'social.provider_changed',
  'social.email_not_proven',
  'auth.account_deactivated',
  'auth.email_not_verified',
  'auth.method_not_enabled',
  'auth.no_application_access',
  'auth.signup_disabled',
];

export function socialSignIn<Step>(
  appUrl: string,
  tabs: Tabs,
  exchange: (body: { code: string; code_verifier: string }) => Promise<Step>,
): SocialSignIn<Step> {
  let last: { url: string; step: Promise<Step | null> } | undefined;

  async function finish(url: string): Promise<Step | null> {
    const query = new URL(url).searchParams;
    const [code, error] = [query.get('code'), query.get('error')];
    if (!code && !error) return null;
    await tabs.load?.();
    const verifier = tabs.get('verifier');
    // Someone else's link must neither sign this person in nor put its words in an error.
    if (!verifier) throw new CanopyError('social.invalid_state', 'No sign-in has begun here');
    if (!code) {
      throw new CanopyError(
        REFUSALS.find((known) => known.split('.')[1] === error) ?? 'social.provider_error',
        query.get('error_description') ?? '',
      );
    }
    const step = await exchange({ code, code_verifier: verifier });
    tabs.set('verifier', null);
    return step;
  }

  return {
    async startSocialSignIn({ provider, redirectTo }) {
      const path = `${appUrl}/oauth/${segment(provider)}`;
      const verifier = toBase64Url(crypto.getRandomValues(new Uint8Array(32)).buffer);
      const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(verifier));
      tabs.set('verifier', verifier);
      await tabs.save?.();
      return `${path}?redirect_to=${encodeURIComponent(redirectTo)}&code_challenge=${toBase64Url(digest)}`;
    },
    // The code works once, and React's StrictMode runs an effect twice. A failure can be tried again.
    finishSocialSignIn(url) {
      if (last?.url !== url) {
        last = { url, step: finish(url) };
        last.step.catch(() => (last = undefined));
      }
      return last.step;
    },
  };
}
