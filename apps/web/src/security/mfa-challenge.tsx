import type { ChallengeFactor, MfaRequiredStep, SignInStep } from '@canopy/sdk';
import { Checkbox } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Fields } from '../ui/form.js';
import { hasCode } from '../ui/problem.js';
import { FactorPrompt } from './factor-prompt.js';

export interface MfaChallengeProps {
  step: MfaRequiredStep;
  onStep: (next: SignInStep) => void;
  /** The Environment trusts devices. */
  canRemember?: boolean;
  /** The challenge has expired or is locked. Without this, the form only says so. */
  onDead?: (reason: Error) => void;
}

function answer(
  step: MfaRequiredStep,
  factor: ChallengeFactor,
  fields: Fields,
): Promise<SignInStep> {
  const options = { rememberDevice: fields.checked('remember') };
  if (factor === 'webauthn') return step.webauthn(options);
  const withCode = { totp: step.totp, email_otp: step.emailCode, recovery_code: step.recoveryCode };
  return withCode[factor](fields.text('code'), options);
}

/** The second step of a sign-in. It goes inside a card. */
export function MfaChallenge({
  step,
  onStep,
  canRemember,
  onDead,
}: MfaChallengeProps): ReactElement {
  const refused = (error: unknown): never => {
    if (!hasCode(error, 'auth.invalid_token')) throw error;
    const reason = new Error('That took too long, or too many codes were wrong. Sign in again.');
    onDead?.(reason);
    throw reason;
  };
  return (
    <FactorPrompt
      factors={step.factors}
      onAnswer={(factor, fields) => answer(step, factor, fields).then(onStep, refused)}
      sendEmailCode={() => step.sendEmailCode().catch(refused)}
    >
      {canRemember && <Checkbox name="remember" label="Trust this device" />}
    </FactorPrompt>
  );
}
