import { MailCheck } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { CardPage } from '../../ui/card-page.js';
import { EmailField } from '../../ui/fields.js';
import { Form } from '../../ui/form.js';
import { portal } from '../portal.js';
import { EntryLink } from './entry-link.js';

export function ForgotPassword(): ReactElement {
  const [asked, setAsked] = useState<string>();
  const footer = <EntryLink>Back to sign-in</EntryLink>;

  if (asked !== undefined) {
    const intro = `If ${asked} can sign in to the console, a link to set a new password is on its way.`;
    return <CardPage title="Check your mail" icon={MailCheck} intro={intro} footer={footer} />;
  }
  return (
    <CardPage title="Reset your password" intro="We will mail you a link." footer={footer}>
      <Form
        submit="Send the link"
        onSubmit={async ({ text }) => {
          await portal.forgotPassword({ email: text('email') });
          setAsked(text('email'));
        }}
      >
        <EmailField autoFocus />
      </Form>
    </CardPage>
  );
}
