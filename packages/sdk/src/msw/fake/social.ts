import type { MockSocialAnswer } from '../options.js';
import { normaliseEmail } from './email.js';
import type { Application, World } from './model.js';
import { misuse, Refusal } from './refusal.js';
import { ownerOf } from './sign-up.js';

function codeFor(
  world: World,
  attempt: { application: Application; provider: string; codeChallenge: string | null },
  answer: MockSocialAnswer,
): string {
  if ('error' in answer) throw new Refusal(`social.${answer.error}`);
  const { application } = attempt;
  const email = normaliseEmail(answer.email) ?? misuse(`${answer.email} is not an email`);
  return world.socialCodes.issue(ownerOf(world, application, email, answer.displayName), attempt)
    .token;
}

/** Stands for the browser's way to the provider and back, which MSW cannot intercept. Gives where it ends. */
export function visitProvider(world: World, startUrl: string, answer: MockSocialAnswer): string {
  const { issuer, applications } = world.tenancy;
  const { searchParams, origin, pathname } = new URL(startUrl);
  const [, base, appId, provider = ''] =
    /^(.*)\/auth\/([^/]+)\/oauth\/([^/]+)$/.exec(origin + pathname) ?? [];
  const application = applications.find(({ id }) => id === appId);
  const redirectTo = searchParams.get('redirect_to');
  if (base !== issuer || !application || !redirectTo)
    misuse(`${startUrl} does not start a social sign-in at one of the mock's Applications`);

  const url = new URL(redirectTo);
  const attempt = { application, provider, codeChallenge: searchParams.get('code_challenge') };
  try {
    url.searchParams.set('code', codeFor(world, attempt, answer));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    url.searchParams.set('error', error.code.slice(error.code.indexOf('.') + 1));
    url.searchParams.set('error_description', error.message);
  }
  return url.href;
}
