import type { SelectApplicationStep, SignInStep } from '@canopy/sdk';
import { CanopyError } from '@canopy/sdk/admin';
import { Alert, NavLink, Paper } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { ChevronRight } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { pageConfig } from '../../page-config.js';
import { MfaChallenge } from '../../security/mfa-challenge.js';
import { CardPage } from '../../ui/card-page.js';
import { EmailField, PasswordField } from '../../ui/fields.js';
import { Form, type Fields } from '../../ui/form.js';
import { Problem } from '../../ui/problem.js';
import { TextButton } from '../../ui/text-button.js';
import { portal } from '../portal.js';
import { warnToEnrol } from './enrolment-notice.js';
import { EntryLink } from './entry-link.js';
import { ResendVerification } from './resend-verification.js';

type OnStep = (step: SignInStep) => void;

function Picker({ step, onStep }: { step: SelectApplicationStep; onStep: OnStep }): ReactElement {
  const { mutate, isPending, error } = useMutation({
    mutationFn: async (id: string) => {
      onStep(await step.select(id));
    },
  });
  return (
    <>
      {step.applications.map(({ id, name, account_name }) => (
        <Paper key={id} withBorder className="canopy-tile">
          <NavLink
            component="button"
            bdrs="md"
            label={name}
            description={account_name}
            rightSection={<ChevronRight size={16} />}
            onClick={() => {
              if (!isPending) mutate(id);
            }}
          />
        </Paper>
      ))}
      <Problem error={error} />
    </>
  );
}

function Credentials(props: { notice?: string; onStep: OnStep }): ReactElement {
  const [unverified, setUnverified] = useState<string>();

  async function signIn({ text }: Fields): Promise<void> {
    setUnverified(undefined);
    try {
      props.onStep(await portal.signIn({ email: text('email'), password: text('password') }));
    } catch (error) {
      if (error instanceof CanopyError && error.code === 'auth.email_not_verified')
        setUnverified(text('email'));
      throw error;
    }
  }

  return (
    <CardPage
      title="Sign in to the console"
      footer={
        pageConfig.registrationOpen && (
          <>
            New to Canopy? <EntryLink to="/register">Create an Account</EntryLink>
          </>
        )
      }
    >
      {props.notice && <Alert color="yellow">{props.notice}</Alert>}
      <Form submit="Sign in" onSubmit={signIn}>
        <EmailField autoFocus />
        <PasswordField />
      </Form>
      {unverified !== undefined && <ResendVerification email={unverified} />}
      <EntryLink to="/forgot-password">Forgot your password?</EntryLink>
    </CardPage>
  );
}

export function SignIn({ sessionEnded }: { sessionEnded: boolean }): ReactElement {
  const [step, setStep] = useState<SignInStep>();
  const [notice, setNotice] = useState(
    sessionEnded ? 'Your session has ended. Sign in again.' : undefined,
  );
  const onStep: OnStep = (next) => {
    setNotice(undefined);
    if (next.status !== 'signed_in') setStep(next);
    else if (next.enrollBy) warnToEnrol(next.enrollBy);
  };
  const footer = (
    <TextButton
      onClick={() => {
        setStep(undefined);
      }}
    >
      Start again
    </TextButton>
  );

  if (step?.status === 'select_application') {
    return (
      <CardPage title="Choose an Application" intro="You can switch at any time." footer={footer}>
        <Picker step={step} onStep={onStep} />
      </CardPage>
    );
  }
  if (step?.status === 'mfa_required') {
    return (
      <CardPage title="Confirm that it is you" footer={footer}>
        <MfaChallenge
          step={step}
          onStep={onStep}
          onDead={(reason) => {
            setNotice(reason.message);
            setStep(undefined);
          }}
        />
      </CardPage>
    );
  }
  return <Credentials notice={notice} onStep={onStep} />;
}
