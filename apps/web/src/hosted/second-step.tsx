import type { MfaRequiredStep } from '@canopy/sdk';
import { ShieldCheck } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { EnrolFactor } from '../security/enrol-factor.js';
import { MfaChallenge } from '../security/mfa-challenge.js';
import { TextButton } from '../ui/text-button.js';
import { Time } from '../ui/time.js';
import { FlowCard } from './flow-card.js';
import type { ViewProps } from './views.js';

export function Challenge({
  flow,
  step,
}: {
  flow: ViewProps;
  step: MfaRequiredStep;
}): ReactElement {
  return (
    <FlowCard flow={flow} title="Two-step verification" icon={ShieldCheck}>
      <MfaChallenge
        step={step}
        onStep={flow.onStep}
        canRemember={flow.context.trusted_device_days > 0}
        onDead={(problem) => {
          flow.show({ name: 'form', problem });
        }}
      />
    </FlowCard>
  );
}

/** For someone who is signed in, and has until `by` to add a factor. */
export function EnrolmentOffer(props: {
  flow: ViewProps;
  by: Date;
  onDone: () => void;
}): ReactElement {
  const { flow, by, onDone } = props;
  const [added, setAdded] = useState(false);
  return (
    <FlowCard
      flow={flow}
      title={added ? 'Your second factor is added' : 'Add a second factor'}
      icon={ShieldCheck}
      intro={
        !added && (
          <>
            {flow.context.application.name} requires one. Without it you cannot sign in after{' '}
            <Time value={by.toISOString()} />.
          </>
        )
      }
      footer={!added && <TextButton onClick={onDone}>Skip for now</TextButton>}
    >
      <EnrolFactor
        client={flow.entrance.client}
        onAdded={() => {
          setAdded(true);
        }}
        onDone={onDone}
      />
    </FlowCard>
  );
}
