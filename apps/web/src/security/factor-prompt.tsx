import type { ChallengeFactor } from '@canopy/sdk';
import { Button, Divider, Stack, Text } from '@mantine/core';
import { Fingerprint, LifeBuoy, Mail, Smartphone } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { ActionButton } from '../ui/action-button.js';
import { CodeField } from '../ui/fields.js';
import { Form, type Fields } from '../ui/form.js';

// In the order in which they are offered.
const WAYS = [
  {
    factor: 'webauthn',
    Icon: Fingerprint,
    offer: 'Use a security key or passkey',
    ask: 'Your browser will ask for your security key or passkey.',
  },
  {
    factor: 'totp',
    Icon: Smartphone,
    offer: 'Use an authenticator app',
    ask: 'Enter the 6-digit code from your authenticator app.',
  },
  {
    factor: 'email_otp',
    Icon: Mail,
    offer: 'Use a code by email',
    ask: 'Enter the 8-digit code that was sent to your email.',
  },
  {
    factor: 'recovery_code',
    Icon: LifeBuoy,
    offer: 'Use a recovery code',
    ask: 'Enter one of the recovery codes that you saved. Each works once.',
  },
] as const;

export interface FactorPromptProps {
  factors: ChallengeFactor[];
  onAnswer: (factor: ChallengeFactor, fields: Fields) => Promise<void>;
  /** Needed where `email_otp` is among the factors. */
  sendEmailCode?: () => Promise<void>;
  /** More fields. */
  children?: ReactNode;
}

/** Asks for one second factor, and offers the others. */
export function FactorPrompt({
  factors,
  onAnswer,
  sendEmailCode,
  children,
}: FactorPromptProps): ReactElement {
  const ways = WAYS.filter(({ factor }) => factors.includes(factor));
  const [way, setWay] = useState<(typeof WAYS)[number]>(ways[0] ?? WAYS[3]);
  const [mailed, setMailed] = useState(false);
  const { factor } = way;
  const others = ways.filter((other) => other !== way);
  const send = async (): Promise<void> => {
    await sendEmailCode?.();
    setMailed(true);
  };

  return (
    <Stack>
      {factor === 'email_otp' && !mailed ? (
        <Form submit="Email me a code" onSubmit={send}>
          <Text size="sm">A code will be sent to your email address.</Text>
        </Form>
      ) : (
        <Form
          key={factor}
          submit={factor === 'webauthn' ? 'Use your key' : 'Verify'}
          onSubmit={(fields) => onAnswer(factor, fields)}
        >
          <Text size="sm">{way.ask}</Text>
          {factor === 'recovery_code' && (
            <CodeField label="Recovery code" inputMode="text" autoComplete="off" />
          )}
          {(factor === 'totp' || factor === 'email_otp') && <CodeField />}
          {children}
        </Form>
      )}
      {factor === 'email_otp' && mailed && (
        <ActionButton variant="subtle" action={send} done="A new code is on its way.">
          Send a new code
        </ActionButton>
      )}
      {others.length > 0 && (
        <Stack gap="xs">
          <Divider label="or" />
          {others.map((other) => (
            <Button
              key={other.factor}
              variant="default"
              leftSection={<other.Icon size={16} />}
              onClick={() => {
                setWay(other);
              }}
            >
              {other.offer}
            </Button>
          ))}
        </Stack>
      )}
    </Stack>
  );
}
