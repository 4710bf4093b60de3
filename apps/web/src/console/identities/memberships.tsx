import type { ItemOf } from '@canopy/sdk';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { useActions } from '../parts/actions.js';
import { ActionMenu } from '../parts/buttons.js';
import { DataTable } from '../parts/data-table.js';
import { Named, Status } from '../parts/display.js';
import { Section } from '../parts/page.js';
import { nameOf } from '../parts/wording.js';
import { useWorkspace, type Application } from '../workspace.js';
import type { Identity } from './identities.js';

type Membership = ItemOf<'accountListMemberships'>;

const ACCESS = {
  all: <Status tone="good">Member</Status>,
  some: <Status tone="warning">Some Environments</Status>,
  none: <Status>No access</Status>,
};

export function Memberships(props: {
  identity: Identity;
  memberships: Membership[];
}): ReactElement {
  const { identity, memberships } = props;
  const { applications, accountApi } = useWorkspace();
  const { run, confirm } = useActions();
  const navigate = useNavigate();

  const accessTo = ({ id }: Application): keyof typeof ACCESS => {
    const held = memberships.find(({ application_id }) => application_id === id);
    if (held?.status !== 'active') return 'none';
    return held.environment_ids ? 'some' : 'all';
  };
  // Someone in an own Directory can enter its Application only, and anyone else the shared ones.
  const own = applications.filter((row) => row.directory === 'own' && accessTo(row) !== 'none');
  const isOwn = own.length > 0;
  const rows = isOwn ? own : applications.filter(({ directory }) => directory === 'shared');

  const add = ({ id, name }: Application): void => {
    run(accountApi.identities.addMembership(identity.id, id), { done: `Added to ${name}` });
  };
  const remove = ({ id, name }: Application): void => {
    confirm({
      title: 'Remove their access?',
      consequence: isOwn
        ? `${name} has its own Directory, so ${nameOf(identity)} will be erased. This cannot be undone.`
        : `${nameOf(identity)} will be signed out of ${name}, and can come back only if they are added or invited.`,
      confirm: isOwn ? 'Remove and erase' : 'Remove access',
      async action() {
        await accountApi.identities.removeMembership(identity.id, id);
        if (isOwn) await navigate('/console/identities');
      },
      done: `Removed from ${name}`,
    });
  };

  return (
    <Section flush title="Applications" intro="Where they can sign in.">
      <DataTable
        label="Memberships"
        rows={rows}
        columns={[
          { title: 'Application', cell: ({ name }) => <Named name={name} /> },
          { title: 'Access', cell: (row) => ACCESS[accessTo(row)] },
        ]}
        actions={(row) => (
          <ActionMenu
            of={row.name}
            needs="identity.manage"
            choices={[
              {
                label: 'Give full access',
                when: accessTo(row) !== 'all',
                onClick: () => {
                  add(row);
                },
              },
              {
                label: 'Remove access',
                danger: true,
                when: accessTo(row) !== 'none',
                onClick: () => {
                  remove(row);
                },
              },
            ]}
          />
        )}
      />
    </Section>
  );
}
