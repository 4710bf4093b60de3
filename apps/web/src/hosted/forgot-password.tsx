import { MailCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { Form, type Fields } from '../ui/form.js';
import { FlowCard, FlowEmail } from './flow-card.js';
import type { ViewProps } from './views.js';

export function ForgotPassword({ flow }: { flow: ViewProps }): ReactElement {
  async function send(fields: Fields): Promise<void> {
    await flow.entrance.client.forgotPassword({ email: fields.text('email') });
    flow.setEmail(fields.text('email'));
    flow.show({ name: 'reset-sent' });
  }
  return (
    <FlowCard
      flow={flow}
      title="Forgot your password?"
      intro="You will get a link with which to set a new one."
    >
      <Form submit="Email me a link" onSubmit={send}>
        <FlowEmail flow={flow} />
      </Form>
    </FlowCard>
  );
}

export function ResetSent({ flow }: { flow: ViewProps }): ReactElement {
  return (
    <FlowCard
      flow={flow}
      title="Check your email"
      icon={MailCheck}
      intro={`If ${flow.email} has an account, a link is on its way. It works for an hour. Set your password there, then come back to this page and sign in.`}
    />
  );
}
