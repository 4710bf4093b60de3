import type { InviteInfo } from '@canopy/sdk';
import type { ReactElement } from 'react';
import { EmailField, NameFields, NewPasswordField, PasswordField } from '../ui/fields.js';
import type { Fields } from '../ui/form.js';
import { LinkPage, type LinkForm, type LinkInfo } from './link-page.js';

interface Invite extends LinkInfo {
  intent: InviteInfo['intent'];
  first_name: string;
  last_name: string;
  inviter_email: string | null;
}

const passwordOf = ({ text }: Fields): object => ({ password: text('password') });

/** A password manager files the password under this. */
function OwnEmail({ email }: LinkInfo): ReactElement {
  return <EmailField value={email ?? ''} readOnly variant="filled" />;
}

function verifyForm({ email }: LinkInfo): LinkForm {
  return {
    title: 'Verify your email',
    intro: `Confirm that ${email ?? 'this address'} is yours.`,
    submit: 'Verify email',
    done: 'Your email is verified',
  };
}

function resetForm(info: LinkInfo): LinkForm {
  return {
    title: 'Set a new password',
    intro: 'This signs you out everywhere.',
    fields: (
      <>
        <OwnEmail {...info} />
        <NewPasswordField directory={info.directory} autoFocus />
      </>
    ),
    submit: 'Set password',
    bodyOf: passwordOf,
    done: 'Your password is set',
  };
}

function inviteForm(invite: Invite): LinkForm {
  if (invite.intent === 'password_reset') return resetForm(invite);
  const invited = invite.inviter_email
    ? `${invite.inviter_email} has invited you.`
    : 'You are invited.';
  const common = {
    title: `Join ${invite.product}`,
    submit: 'Accept the invite',
    done: 'You are all set',
  };
  if (invite.intent === 'add_to_app') {
    return {
      ...common,
      intro: `${invited} You have an account already, and keep its password.`,
      fields: (
        <>
          <OwnEmail {...invite} />
          <PasswordField label="Your current password" autoFocus />
        </>
      ),
      bodyOf: passwordOf,
    };
  }
  return {
    ...common,
    intro: `${invited} Choose a password to finish.`,
    fields: (
      <>
        <NameFields first={invite.first_name} last={invite.last_name} />
        <OwnEmail {...invite} />
        <NewPasswordField directory={invite.directory} />
      </>
    ),
    bodyOf: (fields) => ({
      ...passwordOf(fields),
      first_name: fields.text('first_name'),
      last_name: fields.text('last_name'),
    }),
  };
}

export function VerifyEmailPage(): ReactElement {
  return (
    <LinkPage
      page="verify-email"
      formOf={verifyForm}
      remedy="Try to sign in: if your email is still to be verified, you can ask for a new one there."
    />
  );
}

export function ResetPasswordPage(): ReactElement {
  return (
    <LinkPage
      page="reset-password"
      formOf={resetForm}
      remedy="Ask for a new one where you sign in."
    />
  );
}

export function AcceptInvitePage(): ReactElement {
  return (
    <LinkPage
      page="accept-invite"
      formOf={inviteForm}
      remedy="If you have accepted the invite, just sign in. If not, ask its sender for a new one."
    />
  );
}
