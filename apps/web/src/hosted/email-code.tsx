import { MailCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { ActionButton } from '../ui/action-button.js';
import { CodeField } from '../ui/fields.js';
import { Form, type Fields } from '../ui/form.js';
import { FlowCard, FlowEmail } from './flow-card.js';
import type { ViewProps } from './views.js';

export function AskCodeForm({ flow }: { flow: ViewProps }): ReactElement {
  async function send(fields: Fields): Promise<void> {
    await flow.entrance.sendEmailCode(fields.text('email'));
    flow.setEmail(fields.text('email'));
    flow.show({ name: 'enter-code' });
  }
  return (
    <Form submit="Email me a code" onSubmit={send}>
      <FlowEmail flow={flow} />
    </Form>
  );
}

export function AskCode({ flow }: { flow: ViewProps }): ReactElement {
  return (
    <FlowCard
      flow={flow}
      title="Sign in with a code"
      intro="You need no password, only your inbox."
    >
      <AskCodeForm flow={flow} />
    </FlowCard>
  );
}

export function EnterCode({ flow }: { flow: ViewProps }): ReactElement {
  const { entrance, email, onStep } = flow;
  return (
    <FlowCard
      flow={flow}
      title="Enter your code"
      icon={MailCheck}
      intro={`If ${email} can sign in here, a 6-digit code is on its way.`}
    >
      <Form
        submit="Sign in"
        onSubmit={(fields) => entrance.signInWithEmailCode(email, fields.text('code')).then(onStep)}
      >
        <CodeField />
      </Form>
      <ActionButton
        variant="subtle"
        action={() => entrance.sendEmailCode(email)}
        done="A new code is on its way."
      >
        Send a new code
      </ActionButton>
    </FlowCard>
  );
}
