import { TextInput } from '@mantine/core';
import { MailCheck } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { CardPage } from '../../ui/card-page.js';
import { EmailField, NameFields, NewPasswordField } from '../../ui/fields.js';
import { Form, type Fields } from '../../ui/form.js';

import { portal } from '../portal.js';
import { EntryLink } from './entry-link.js';
import { ResendVerification } from './resend-verification.js';

export function Register(): ReactElement {
  const [mailedTo, setMailedTo] = useState<string>();

  async function register({ text }: Fields): Promise<void> {
    await portal.register({
      email: text('email'),
      password: text('password'),
      first_name: text('first_name'),
      last_name: text('last_name'),
      account_name: text('account_name'),
      application_name: text('application_name'),
    });
    setMailedTo(text('email'));
  }

  if (mailedTo !== undefined) {
    return (
      <CardPage
        title="Check your mail"
        icon={MailCheck}
        intro={`We sent a link to ${mailedTo}. Follow it to verify your email, then sign in.`}
        footer={<EntryLink>Back to sign-in</EntryLink>}
      >
        <ResendVerification email={mailedTo} />
      </CardPage>
    );
  }
  return (
    <CardPage
      title="Create your Account"
      intro="You will be its owner, and can invite your team afterwards."
      width={480}
      footer={
        <>
          Registered already? <EntryLink>Sign in</EntryLink>
        </>
      }
    >
      <Form submit="Create Account" onSubmit={register}>
        <NameFields />
        <EmailField />
        <NewPasswordField label="Password" directory="portal" />
        <TextInput
          label="Account name"
          description="Your company or team"
          name="account_name"
          autoComplete="organization"
          required
          withAsterisk={false}
        />
        <TextInput
          label="Application name"
          description="The first product that people will sign in to"
          name="application_name"
          autoComplete="off"
          required
          withAsterisk={false}
        />
      </Form>
    </CardPage>
  );
}
