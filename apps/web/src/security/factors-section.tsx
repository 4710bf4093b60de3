import type { Factor, StepUp } from '@canopy/sdk';
import { Button, Text } from '@mantine/core';
import { modals } from '@mantine/modals';
import { useQueryClient } from '@tanstack/react-query';
import { Fingerprint, LifeBuoy, ShieldOff, Smartphone } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import type { Confirmation } from '../ui/confirm.js';
import { Form } from '../ui/form.js';
import { hasCode } from '../ui/problem.js';
import { Loaded } from '../ui/states.js';
import { Time } from '../ui/time.js';
import { EnrolFactor } from './enrol-factor.js';
import { OWN_DATA, useOwn, type ClientProps } from './own-data.js';
import { RecoveryCodes } from './recovery-codes.js';
import { Row, Section } from './section.js';
import { StepUpPrompt } from './step-up.js';

interface GuardedProps extends ClientProps, Pick<Confirmation, 'consequence' | 'confirm'> {
  factors: Factor[];
  /** Gives what to show afterwards. */
  action: (stepUp: StepUp) => Promise<ReactNode>;
}

/** A step-up, and then a confirmation. */
function Guarded({ client, factors, consequence, confirm, action }: GuardedProps): ReactNode {
  const [stepUp, setStepUp] = useState<StepUp>();
  const [result, setResult] = useState<ReactNode>();
  if (result) return result;
  if (!stepUp) return <StepUpPrompt client={client} factors={factors} onProof={setStepUp} />;

  const refused = (error: unknown): void => {
    if (!hasCode(error, 'mfa.step_up_invalid')) throw error;
    setStepUp(undefined);
  };
  return (
    <Form danger submit={confirm} onSubmit={() => action(stepUp).then(setResult, refused)}>
      <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
        {consequence}
      </Text>
    </Form>
  );
}

export function FactorsSection({ client }: ClientProps): ReactElement {
  const queries = useQueryClient();
  const query = useOwn(client, 'factors', client.mfa.listFactors);
  const factors = query.data ?? [];
  const refresh = (): void => void queries.invalidateQueries(OWN_DATA);
  const close = (): void => {
    modals.closeAll();
  };
  // A stray click must not throw away codes that are shown only once.
  const open = (title: string, children: ReactNode): void => {
    modals.open({ title, children, closeOnClickOutside: false });
  };

  function remove({ id, label }: Factor): void {
    const last =
      factors.length === 1
        ? ' It is your last one: where a second factor is required, you will be locked out unless you add another now.'
        : '';
    open(
      'Remove a second factor',
      <Guarded
        client={client}
        factors={factors}
        consequence={`“${label}” will no longer work.${last}`}
        confirm="Remove"
        action={async (stepUp) => {
          await client.mfa.removeFactor(id, stepUp);
          refresh();
          close();
          return null;
        }}
      />,
    );
  }

  function regenerate(): void {
    open(
      'New recovery codes',
      <Guarded
        client={client}
        factors={factors}
        consequence="The codes that you have now will stop working."
        confirm="Replace my codes"
        action={async (stepUp) => {
          const { recovery_codes: codes } = await client.mfa.regenerateRecoveryCodes(stepUp);
          return <RecoveryCodes codes={codes} onDone={close} />;
        }}
      />,
    );
  }

  return (
    <Section
      title="Two-step verification"
      about="An authenticator app, a security key or a passkey, to show that it is you."
      action={
        <Button
          variant="default"
          onClick={() => {
            open(
              'Add a second factor',
              <EnrolFactor client={client} onAdded={refresh} onDone={close} />,
            );
          }}
        >
          Add a factor
        </Button>
      }
    >
      <Loaded query={query}>
        {() =>
          factors.length === 0 ? (
            <Row
              icon={ShieldOff}
              name="No second factor yet"
              detail="Add one, and you get recovery codes too."
            />
          ) : (
            <>
              {factors.map((factor) => (
                <Row
                  key={factor.id}
                  icon={factor.type === 'totp' ? Smartphone : Fingerprint}
                  name={factor.label}
                  detail={
                    <>
                      Added <Time value={factor.enrolled_at} />
                      {factor.last_used_at && (
                        <>
                          {' '}
                          · Last used <Time value={factor.last_used_at} />
                        </>
                      )}
                    </>
                  }
                  action={
                    <Button
                      size="xs"
                      variant="default"
                      aria-label={`Remove ${factor.label}`}
                      onClick={() => {
                        remove(factor);
                      }}
                    >
                      Remove
                    </Button>
                  }
                />
              ))}
              <Row
                icon={LifeBuoy}
                name="Recovery codes"
                detail="For when you have no factor at hand."
                action={
                  <Button size="xs" variant="default" onClick={regenerate}>
                    Regenerate
                  </Button>
                }
              />
            </>
          )
        }
      </Loaded>
    </Section>
  );
}
