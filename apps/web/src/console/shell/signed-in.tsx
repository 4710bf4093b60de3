import { Button } from '@mantine/core';
import { useSessionStorage } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { CardPage } from '../../ui/card-page.js';
import { Loaded, LoadingPage } from '../../ui/states.js';
import { portal } from '../portal.js';
import { loadPlace, WorkspaceContext, type Person, type Workspace } from '../workspace.js';
import { Shell } from './shell.js';

export function SignedIn({ person }: { person: Person }): ReactElement {
  const query = useQuery({ queryKey: ['place'], queryFn: loadPlace });
  // By id, so that it outlasts a new slug, and means nothing in another Application.
  const [environmentId, chooseEnvironment] = useSessionStorage({
    key: 'canopy:console:environment',
    defaultValue: '',
    getInitialValueInEffect: false,
  });

  const place = query.data;
  if (!place && !query.error) return <LoadingPage />;
  if (!place) {
    return (
      <CardPage title="The console did not load">
        <Loaded query={query}>{() => null}</Loaded>
        <Button variant="subtle" onClick={() => void portal.signOut()}>
          Sign out
        </Button>
      </CardPage>
    );
  }

  const environment =
    place.environments.find(({ id }) => id === environmentId) ?? place.defaultEnvironment;
  const workspace: Workspace = {
    ...place,
    person,
    environment,
    chooseEnvironment,
    can: (permission) => place.permissions.includes(permission),
    accountApi: portal.account(place.account.account_slug),
    applicationApi: portal.application(environment.slug),
    settingsApi: portal.app(place.application.id),
  };
  return (
    <WorkspaceContext value={workspace}>
      <Shell />
    </WorkspaceContext>
  );
}
