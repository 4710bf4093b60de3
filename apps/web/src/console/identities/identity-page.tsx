import { Alert, Button, SimpleGrid } from '@mantine/core';
import type { ReactElement } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { Loaded, Loading } from '../../ui/states.js';
import { useActions } from '../parts/actions.js';
import { ActionMenu } from '../parts/buttons.js';
import { Page } from '../parts/page.js';
import { nameOf } from '../parts/wording.js';
import { useRead, useWorkspace } from '../workspace.js';
import { Factors } from './factors.js';
import type { Identity } from './identities.js';
import { Memberships } from './memberships.js';
import { Profile } from './profile.js';
import { Sessions } from './sessions.js';
import { SignInState } from './sign-in-state.js';

function IdentityMenu({ identity }: { identity: Identity }): ReactElement {
  const { identities } = useWorkspace().accountApi;
  const { run, confirm } = useActions();
  const navigate = useNavigate();
  const { id, is_active: isActive } = identity;
  const name = nameOf(identity);

  const activate = (): void => {
    run(identities.update(id, { is_active: true }), { done: 'Identity activated' });
  };
  const deactivate = (): void => {
    confirm({
      title: 'Deactivate this identity?',
      consequence: `${name} will be signed out everywhere, and cannot sign in to any Application until you activate them again.`,
      confirm: 'Deactivate',
      action: () => identities.update(id, { is_active: false }),
      done: 'Identity deactivated',
    });
  };
  const erase = (): void => {
    confirm({
      title: 'Erase this identity?',
      consequence: `${name} will be erased from every Application, with their sessions and factors. This cannot be undone.`,
      confirm: 'Erase for good',
      action: () => identities.erase(id).then(() => navigate('/console/identities')),
      done: 'Identity erased',
    });
  };

  return (
    <ActionMenu
      large
      of={name}
      needs="directory.manage"
      choices={[
        { label: 'Activate', when: !isActive, onClick: activate },
        { label: 'Deactivate', when: isActive, onClick: deactivate },
        { label: 'Erase', danger: true, onClick: erase },
      ]}
    />
  );
}

export function IdentityPage(): ReactElement {
  const { id = '' } = useParams();
  const { application, accountApi } = useWorkspace();
  const query = useRead(['identity', id], () =>
    Promise.all([accountApi.identities.get(id), accountApi.identities.listMemberships(id)]),
  );

  if (query.isPending) return <Loading />;
  if (!query.data) {
    return (
      <Page title="Identity">
        <Loaded query={query}>{() => null}</Loaded>
      </Page>
    );
  }

  const [identity, memberships] = query.data;
  const isMember = memberships.some(
    ({ application_id, status }) => application_id === application.id && status === 'active',
  );
  return (
    <Page
      title={nameOf(identity)}
      intro={identity.email}
      actions={
        <>
          <Button
            component={Link}
            to={`/console/audit-log?actor_id=${identity.id}`}
            variant="default"
          >
            Their events
          </Button>
          <IdentityMenu identity={identity} />
        </>
      }
    >
      {!isMember && (
        <Alert color="gray">
          They are not in {application.name}. Switch to one of their Applications for their
          password, sessions and factors.
        </Alert>
      )}
      <SimpleGrid cols={{ base: 1, lg: isMember ? 2 : 1 }} spacing="lg">
        <Profile identity={identity} />
        {isMember && <SignInState identity={identity} />}
      </SimpleGrid>
      {isMember && <Sessions identity={identity} />}
      {isMember && <Factors identity={identity} />}
      <Memberships identity={identity} memberships={memberships} />
    </Page>
  );
}
