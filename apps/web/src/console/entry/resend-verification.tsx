import type { ReactElement } from 'react';
import { ActionButton } from '../../ui/action-button.js';
import { portal } from '../portal.js';

/** For someone who must follow the mailed link before they can sign in. */
export function ResendVerification({ email }: { email: string }): ReactElement {
  return (
    <ActionButton
      action={() => portal.resendVerification({ email })}
      done={`A new link is on its way to ${email}.`}
    >
      Send the link again
    </ActionButton>
  );
}
