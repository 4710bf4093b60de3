import type { Enrolled, StepUp, TotpEnrollment } from '@canopy/sdk';
import { Center, Paper, Stack, Text, TextInput } from '@mantine/core';
import { Fingerprint, Smartphone } from 'lucide-react';
import { QRCodeSVG } from 'qrcode.react';
import { useState, type ReactElement } from 'react';
import { ActionButton } from '../ui/action-button.js';
import { CopyText } from '../ui/copy-text.js';
import { CodeField } from '../ui/fields.js';
import { Form, type Fields } from '../ui/form.js';
import { hasCode, Problem } from '../ui/problem.js';
import { Loaded } from '../ui/states.js';
import { TextButton } from '../ui/text-button.js';
import { useOwn, type ClientProps } from './own-data.js';
import { RecoveryCodes } from './recovery-codes.js';
import { StepUpPrompt } from './step-up.js';

type Stage =
  | { name: 'choice'; problem?: Error }
  | { name: 'app'; enrollment: TotpEnrollment }
  | { name: 'key' }
  | { name: 'codes'; codes: string[] };

function AppForm(props: {
  enrollment: TotpEnrollment;
  onSubmit: (fields: Fields) => Promise<void>;
}): ReactElement {
  const { otpauthUri, manualEntryKey: key } = props.enrollment;
  return (
    <Form submit="Add the app" onSubmit={props.onSubmit}>
      <Text size="sm">
        Scan this with your authenticator app, then enter the code that it shows.
      </Text>
      <Center>
        <Paper withBorder bg="white" lh={0} p={4}>
          <QRCodeSVG
            value={otpauthUri}
            size={184}
            marginSize={3}
            title="QR code of the setup key"
          />
        </Paper>
      </Center>
      <div>
        <Text size="sm" c="dimmed" mb={4}>
          Cannot scan it? Type this key into the app.
        </Text>
        <CopyText name="the setup key" value={key} shown={key.replace(/(.{4})(?=.)/g, '$1 ')} />
      </div>
      {/* A phone's keyboard would cover the key. */}
      <CodeField autoFocus={!matchMedia('(pointer: coarse)').matches} />
    </Form>
  );
}

export interface EnrolFactorProps extends ClientProps {
  onDone: () => void;
  /** The factor is in, though its recovery codes may still be on show. */
  onAdded?: () => void;
}

/** Adds a second factor: after a step-up if there is one already, and with recovery codes if not. */
export function EnrolFactor({ client, onDone, onAdded }: EnrolFactorProps): ReactElement {
  const factors = useOwn(client, 'factors', client.mfa.listFactors);
  const [stage, setStage] = useState<Stage>({ name: 'choice' });
  const [stepUp, setStepUp] = useState<StepUp>();

  const added = ({ recovery_codes: codes }: Enrolled): void => {
    onAdded?.();
    if (codes) setStage({ name: 'codes', codes });
    else onDone();
  };
  const refused = (error: unknown): void => {
    if (!hasCode(error, 'auth.invalid_token', 'mfa.step_up_invalid', 'mfa.step_up_required'))
      throw error;
    setStepUp(undefined);
    setStage({
      name: 'choice',
      problem: new Error('That took too long, or too many codes were wrong. Start again.'),
    });
    void factors.refetch();
  };

  if (stage.name === 'codes') return <RecoveryCodes codes={stage.codes} onDone={onDone} />;
  if (stage.name !== 'choice') {
    return (
      <Stack>
        {stage.name === 'app' ? (
          <AppForm
            enrollment={stage.enrollment}
            onSubmit={(fields) => stage.enrollment.verify(fields.text('code')).then(added, refused)}
          />
        ) : (
          <Form
            submit="Add the key"
            onSubmit={(fields) =>
              client.mfa
                .enrollWebAuthn({ label: fields.text('label').trim() || undefined, stepUp })
                .then(added, refused)
            }
          >
            <Text size="sm">
              Your browser will ask for a security key, a fingerprint, your face or a PIN.
            </Text>
            <TextInput
              label="Name"
              name="label"
              placeholder="Security key"
              description="To tell it from your other keys."
              autoComplete="off"
              maxLength={100}
              autoFocus
            />
          </Form>
        )}
        <TextButton
          onClick={() => {
            setStage({ name: 'choice' });
          }}
        >
          Choose another way
        </TextButton>
      </Stack>
    );
  }

  const startApp = (): Promise<void> =>
    client.mfa.enrollTotp({ stepUp }).then((enrollment) => {
      setStage({ name: 'app', enrollment });
    }, refused);
  return (
    <Stack gap="sm">
      <Problem error={stage.problem} />
      <Loaded query={factors}>
        {(held) =>
          held.length > 0 && !stepUp ? (
            <StepUpPrompt
              client={client}
              factors={held}
              onProof={(proof) => {
                setStepUp(proof);
                setStage({ name: 'choice' });
              }}
            />
          ) : (
            <>
              <ActionButton
                size="md"
                fz="sm"
                leftSection={<Smartphone size={18} />}
                action={startApp}
              >
                Authenticator app
              </ActionButton>
              <ActionButton
                size="md"
                fz="sm"
                leftSection={<Fingerprint size={18} />}
                action={async () => {
                  setStage({ name: 'key' });
                }}
              >
                Security key or passkey
              </ActionButton>
            </>
          )
        }
      </Loaded>
    </Stack>
  );
}
