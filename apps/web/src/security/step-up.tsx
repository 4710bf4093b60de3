import type { Factor, StepUp } from '@canopy/sdk';
import { Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { FactorPrompt } from './factor-prompt.js';
import type { ClientProps } from './own-data.js';

export interface StepUpPromptProps extends ClientProps {
  factors: Factor[];
  onProof: (stepUp: StepUp) => void;
}

/** Asks for a fresh second factor, before a change to the factors. */
export function StepUpPrompt({ client, factors, onProof }: StepUpPromptProps): ReactElement {
  return (
    <Stack gap="xs">
      <Text size="sm" fw={600}>
        First, confirm that it is you.
      </Text>
      <FactorPrompt
        factors={[...factors.map(({ type }) => type), 'recovery_code']}
        onAnswer={async (factor, fields) => {
          const code = fields.text('code');
          onProof(
            await client.mfa.stepUp(
              factor === 'webauthn'
                ? { factor }
                : { factor: factor === 'totp' ? factor : 'recovery_code', code },
            ),
          );
        }}
      />
    </Stack>
  );
}
