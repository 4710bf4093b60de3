import { Button } from '@mantine/core';
import { CircleCheck, LogOut } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useSearchParams } from 'react-router';
import { CardPage } from '../ui/card-page.js';
import { Form } from '../ui/form.js';
import { callApi } from './pages-api.js';

/** Any site can link to the logout, so the person is asked first. */
export function SignOutPage(): ReactElement {
  const [request] = useSearchParams();
  const [declined, setDeclined] = useState(false);
  if (declined)
    return (
      <CardPage
        title="You are still signed in"
        icon={CircleCheck}
        intro="You can close this page."
      />
    );

  async function signOut(): Promise<void> {
    const answer = await callApi<{ redirect_to: string }>(
      '/confirm-logout',
      Object.fromEntries(request),
    );
    location.replace(answer.redirect_to);
  }
  return (
    <CardPage
      title="Sign out?"
      icon={LogOut}
      intro="This also signs you out of the apps that you entered with this sign-in."
    >
      <Form submit="Sign out" onSubmit={signOut} />
      <Button
        variant="default"
        onClick={() => {
          setDeclined(true);
        }}
      >
        Stay signed in
      </Button>
    </CardPage>
  );
}

export function SignedOutPage(): ReactElement {
  return (
    <CardPage title="You are signed out" icon={CircleCheck} intro="You can close this page." />
  );
}
