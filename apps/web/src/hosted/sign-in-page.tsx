import type { ReactElement } from 'react';
import { useSearchParams } from 'react-router';
import { pageConfig } from '../page-config.js';
import { DeadEnd } from './dead-end.js';
import type { EntranceProps } from './entrance.js';
import { SignInFlow } from './sign-in-flow.js';
import { WithEntrance } from './with-entrance.js';

/** Sends the app's request back, less the demands that have just been met and would lead here again. */
function returnToAuthorize(): void {
  const request = new URLSearchParams(location.search);
  request.delete('prompt');
  request.delete('max_age');
  // If someone other than the hinted person signed in, the app must hear of it.
  if (request.has('id_token_hint')) request.set('prompt', 'none');
  location.assign(`${pageConfig.publicUrl}/oauth/authorize?${request.toString()}`);
}

function Authorization({ context, entrance }: EntranceProps): ReactElement {
  const [request] = useSearchParams();
  const mustBeFresh = request.has('max_age') || request.get('prompt')?.split(' ').includes('login');
  return (
    <SignInFlow
      context={context}
      entrance={entrance}
      known={mustBeFresh ? null : context.signed_in_as}
      emailHint={request.get('login_hint')}
      onSignedIn={returnToAuthorize}
    />
  );
}

/** Its address holds the whole authorization request, so it works in any tab and at any later time. */
export function SignInPage(): ReactElement {
  const clientId = useSearchParams()[0].get('client_id');
  if (!clientId)
    return (
      <DeadEnd title="Start from your app">
        This page does not know which app you want. Go to the app, and choose to sign in there.
      </DeadEnd>
    );
  return <WithEntrance names={{ client_id: clientId }} page={Authorization} />;
}
