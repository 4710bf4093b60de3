import type { Identity, SignInStep } from '@canopy/sdk';
import { Button, Paper } from '@mantine/core';
import { useEffect, useEffectEvent, useState, type ReactElement } from 'react';
import { LoadingPage } from '../ui/states.js';
import { AskCode, EnterCode } from './email-code.js';
import type { EntranceProps } from './entrance.js';
import { FlowCard } from './flow-card.js';
import { ForgotPassword, ResetSent } from './forgot-password.js';
import { nameOf, Person } from './person.js';
import { Challenge, EnrolmentOffer } from './second-step.js';
import { SignInForm } from './sign-in-form.js';
import { AwaitVerification, SignUp } from './sign-up.js';
import { isBackFromProvider, returnFromProvider } from './social.js';
import type { View, ViewProps } from './views.js';

export interface SignInFlowProps extends EntranceProps {
  /** Someone who may go on without signing in again. */
  known?: Identity | null;
  emailHint?: string | null;
  onSignedIn: () => void;
}

function Returning(props: {
  flow: ViewProps;
  person: Identity;
  onContinue: () => void;
}): ReactElement {
  const { flow, person, onContinue } = props;
  return (
    <FlowCard flow={flow} title="You are signed in" footer={null}>
      <Paper withBorder p="sm">
        <Person person={person} />
      </Paper>
      <Button
        onClick={onContinue}
        h="auto"
        mih={36}
        py={8}
        styles={{ label: { whiteSpace: 'normal', lineHeight: 1.3 } }}
      >
        Continue as {nameOf(person)}
      </Button>
      <Button
        variant="default"
        onClick={() => {
          flow.show({ name: 'form' });
        }}
      >
        Use another account
      </Button>
    </FlowCard>
  );
}

/** From the first factor to a session in this browser. */
export function SignInFlow({
  context,
  entrance,
  known,
  emailHint,
  onSignedIn,
}: SignInFlowProps): ReactElement {
  const [view, show] = useState<View>(
    isBackFromProvider() ? { name: 'waiting' } : { name: 'start' },
  );
  const [email, setEmail] = useState(emailHint ?? '');

  function finish(): void {
    show({ name: 'waiting' });
    onSignedIn();
  }

  function onStep(step: SignInStep): void {
    // The pages always name their Application, so the server has no choice to offer.
    if (step.status === 'select_application') throw new Error('This sign-in names no Application');
    if (step.status === 'mfa_required') show({ name: 'challenge', step });
    else if (step.enrollBy) show({ name: 'enrol', by: step.enrollBy });
    else finish();
  }

  const resume = useEffectEvent(() => {
    if (!isBackFromProvider()) return;
    returnFromProvider(entrance)
      .then(onStep)
      .catch((problem: unknown) => {
        show({ name: 'form', problem: problem as Error });
      });
  });
  useEffect(() => {
    resume();
  }, []);

  const flow: ViewProps = { context, entrance, email, setEmail, show, onStep };
  switch (view.name) {
    case 'start':
      return known ? (
        <Returning flow={flow} person={known} onContinue={finish} />
      ) : (
        <SignInForm flow={flow} />
      );
    case 'form':
      return <SignInForm flow={flow} problem={view.problem} />;
    case 'ask-code':
      return <AskCode flow={flow} />;
    case 'enter-code':
      return <EnterCode flow={flow} />;
    case 'sign-up':
      return <SignUp flow={flow} />;
    case 'verify':
      return <AwaitVerification flow={flow} />;
    case 'forgot':
      return <ForgotPassword flow={flow} />;
    case 'reset-sent':
      return <ResetSent flow={flow} />;
    case 'challenge':
      return <Challenge flow={flow} step={view.step} />;
    case 'enrol':
      return <EnrolmentOffer flow={flow} by={view.by} onDone={finish} />;
    case 'waiting':
      return <LoadingPage />;
  }
}
