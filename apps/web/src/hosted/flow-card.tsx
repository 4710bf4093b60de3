import type { ReactElement } from 'react';
import { CardPage, type CardPageProps } from '../ui/card-page.js';
import { EmailField } from '../ui/fields.js';
import { TextButton } from '../ui/text-button.js';
import type { ViewProps } from './views.js';

/** A card of a sign-in. Unless it has a footer of its own, it leads back to the form. */
export function FlowCard({ flow, ...card }: CardPageProps & { flow: ViewProps }): ReactElement {
  return (
    <CardPage
      product={flow.context.application.name}
      footer={
        <TextButton
          onClick={() => {
            flow.show({ name: 'form' });
          }}
        >
          Back to sign in
        </TextButton>
      }
      {...card}
    />
  );
}

export function FlowEmail({
  flow,
  autoFocus = true,
}: {
  flow: ViewProps;
  autoFocus?: boolean;
}): ReactElement {
  return (
    <EmailField
      defaultValue={flow.email}
      autoFocus={autoFocus}
      onChange={({ target }) => {
        flow.setEmail(target.value);
      }}
    />
  );
}
