import type { OpenedInvite } from '../../core/invites/invite-reader.js';
import type { CanopyError } from '../../platform/errors.js';
import { markup, type Markup } from './html.js';

export interface Form {
  title: string;
  content: Markup;
}

/** What was wrong with the last try, and the names that were typed in it. */
export interface Retry {
  error?: CanopyError;
  firstName?: string;
  lastName?: string;
}

// The API's words, where they would puzzle someone who only followed a link.
const REWORDED: Record<string, string> = {
  'token is required': 'This link is incomplete. Open it again from the mail',
  'Invalid email or password':
    'The password is wrong. If you have forgotten it, reset it where you sign in, then open this link again',
};

export function problems(error: CanopyError | undefined): Markup[] {
  const lines = error
    ? (error.details ?? [error.message]).map((line) => REWORDED[line] ?? line)
    : [];
  return lines.map(
    (line) =>
      markup`<p role="alert">${line.charAt(0).toUpperCase() + line.slice(1).replaceAll('_', ' ')}.</p>`,
  );
}

/** It posts to its own address, token and all. Only that post spends the token. */
function form(intro: string, fields: Markup[], button: string, error?: CanopyError): Markup {
  return markup`<p>${intro}</p>${problems(error)}<form method="post">${fields}<button>${button}</button></form>`;
}

// A password manager files the password under this.
function emailField(email: string | null): Markup {
  return markup`<label>Email<input name="email" type="email" autocomplete="username" value="${email}" readonly></label>`;
}

function passwordField(kind: 'new' | 'current'): Markup {
  const label = kind === 'new' ? 'New password' : 'Your current password';
  return markup`<label>${label}<input name="password" type="password" autocomplete="${kind}-password" required></label>`;
}

function nameFields(firstName: string, lastName: string): Markup {
  return markup`<label>First name<input name="first_name" autocomplete="given-name" maxlength="100" value="${firstName}"></label>
<label>Last name<input name="last_name" autocomplete="family-name" maxlength="100" value="${lastName}"></label>`;
}

export function verifyForm(email: string | null): Form {
  return {
    title: 'Verify your email',
    content: form(`Confirm that ${email ?? 'this address'} is yours.`, [], 'Verify email'),
  };
}

export function resetForm(email: string | null, { error }: Retry): Form {
  const fields = [emailField(email), passwordField('new')];
  return {
    title: 'Choose a new password',
    content: form('This signs you out on all your devices.', fields, 'Set password', error),
  };
}

export function inviteForm(
  { invite, intent, product, inviterEmail }: OpenedInvite,
  retry: Retry,
): Form {
  if (intent === 'password_reset') return resetForm(invite.email, retry);
  const { error, firstName = invite.firstName, lastName = invite.lastName } = retry;
  const invited = inviterEmail ? `${inviterEmail} invited you.` : 'You are invited.';
  const [next, fields] =
    intent === 'activate'
      ? ['Choose a password to accept.', [nameFields(firstName, lastName), passwordField('new')]]
      : ['You have an account already: enter its password to accept.', [passwordField('current')]];
  return {
    title: `Join ${product}`,
    content: form(
      `${invited} ${next}`,
      [emailField(invite.email), ...fields],
      'Accept the invite',
      error,
    ),
  };
}
