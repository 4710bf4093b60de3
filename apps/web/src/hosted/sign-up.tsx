import { MailCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { ActionButton } from '../ui/action-button.js';
import { NameFields, NewPasswordField } from '../ui/fields.js';
import { Form, type Fields } from '../ui/form.js';
import { FlowCard, FlowEmail } from './flow-card.js';
import type { ViewProps } from './views.js';

export function SignUp({ flow }: { flow: ViewProps }): ReactElement {
  const { client } = flow.entrance;
  async function signUp({ text }: Fields): Promise<void> {
    const login = { email: text('email'), password: text('password') };
    await client.register({
      ...login,
      first_name: text('first_name'),
      last_name: text('last_name'),
    });
    flow.setEmail(login.email);
    // Whether the address must be verified first or has an account already, the mail says what to do.
    await client.signIn(login).then(flow.onStep, () => {
      flow.show({ name: 'verify' });
    });
  }
  return (
    <FlowCard
      flow={flow}
      title="Create your account"
      intro={`to continue to ${flow.context.application.name}`}
    >
      <Form submit="Create account" onSubmit={signUp}>
        <NameFields />
        <FlowEmail flow={flow} autoFocus={false} />
        <NewPasswordField label="Password" directory={flow.context.directory} />
      </Form>
    </FlowCard>
  );
}

export function AwaitVerification({ flow }: { flow: ViewProps }): ReactElement {
  const { email, entrance } = flow;
  return (
    <FlowCard
      flow={flow}
      title="Check your email"
      icon={MailCheck}
      intro={`Follow the link that was sent to ${email}. Then come back to this page, and sign in.`}
    >
      <ActionButton
        action={() => entrance.client.resendVerification({ email })}
        done="If the address is still to be verified, a new link is on its way."
      >
        Send the link again
      </ActionButton>
    </FlowCard>
  );
}
