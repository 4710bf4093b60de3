import { Divider, Group, Stack, Text, Button } from '@mantine/core';
import { Fingerprint, LogIn, Mail } from 'lucide-react';
import type { ReactElement } from 'react';
import { ActionButton } from '../ui/action-button.js';
import { PasswordField } from '../ui/fields.js';
import { Form, type Fields } from '../ui/form.js';
import { hasCode, Problem } from '../ui/problem.js';
import { TextButton } from '../ui/text-button.js';
import { AskCodeForm } from './email-code.js';
import { FlowCard, FlowEmail } from './flow-card.js';
import { leaveForProvider, providerName } from './social.js';
import type { ViewProps } from './views.js';

function PasswordForm({ flow }: { flow: ViewProps }): ReactElement {
  async function signIn(fields: Fields): Promise<void> {
    const email = fields.text('email');
    flow.setEmail(email);
    try {
      flow.onStep(await flow.entrance.client.signIn({ email, password: fields.text('password') }));
    } catch (error) {
      if (!hasCode(error, 'auth.email_not_verified')) throw error;
      flow.show({ name: 'verify' });
    }
  }
  return (
    <Form submit="Sign in" onSubmit={signIn}>
      <FlowEmail flow={flow} autoFocus={!flow.email} />
      <Stack gap={6}>
        <PasswordField autoFocus={Boolean(flow.email)} />
        <Group justify="flex-end">
          <TextButton
            onClick={() => {
              flow.show({ name: 'forgot' });
            }}
          >
            Forgot password?
          </TextButton>
        </Group>
      </Stack>
    </Form>
  );
}

/** Every first factor that the Environment has turned on. */
export function SignInForm({ flow, problem }: { flow: ViewProps; problem?: Error }): ReactElement {
  const { context, entrance, show, onStep } = flow;
  const { methods, providers, application } = context;
  const [password, code, passkey] = [
    methods.includes('password'),
    methods.includes('email_code'),
    methods.includes('passkey'),
  ];
  const hasOthers = passkey || (password && code) || providers.length > 0;

  return (
    <FlowCard
      flow={flow}
      title="Sign in"
      intro={`to continue to ${application.name}`}
      footer={
        context.signup_enabled &&
        password && (
          <>
            No account yet?{' '}
            <TextButton
              onClick={() => {
                show({ name: 'sign-up' });
              }}
            >
              Sign up
            </TextButton>
          </>
        )
      }
    >
      <Problem error={problem} />
      {methods.length === 0 && (
        <Text size="sm">Signing in is turned off here. Ask the people who run this app.</Text>
      )}
      {password ? <PasswordForm flow={flow} /> : code && <AskCodeForm flow={flow} />}
      {hasOthers && (password || code) && <Divider label="or" />}
      {hasOthers && (
        <Stack gap="xs">
          {passkey && (
            <ActionButton
              leftSection={<Fingerprint size={16} />}
              action={() => entrance.client.signInWithPasskey().then(onStep)}
            >
              Use a passkey
            </ActionButton>
          )}
          {password && code && (
            <Button
              variant="default"
              leftSection={<Mail size={16} />}
              onClick={() => {
                show({ name: 'ask-code' });
              }}
            >
              Use a code by email
            </Button>
          )}
          {providers.map((provider) => (
            <ActionButton
              key={provider}
              leftSection={<LogIn size={16} />}
              action={() => leaveForProvider(entrance, provider)}
            >
              Continue with {providerName(provider)}
            </ActionButton>
          ))}
        </Stack>
      )}
    </FlowCard>
  );
}
