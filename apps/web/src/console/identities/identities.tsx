import type { ItemOf } from '@canopy/sdk';
import type { DirectoryApi, IdentitiesApi } from '@canopy/sdk/admin';
import { PasswordInput, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { Empty } from '../../ui/states.js';
import { Time } from '../../ui/time.js';
import { useActions } from '../parts/actions.js';
import { PermittedButton } from '../parts/buttons.js';
import { Named, Status, TimeOrNever } from '../parts/display.js';
import { EmailInput, NameInputs } from '../parts/inputs.js';
import { Page } from '../parts/page.js';
import { PagedTable } from '../parts/paged-table.js';
import { nameOf } from '../parts/wording.js';
import { useWorkspace } from '../workspace.js';

export type Identity = ItemOf<'apiListIdentities'>;

const pathOf = ({ id }: Identity): string => `/console/identities/${id}`;

export function IdentityStatus({ identity }: { identity: Identity }): ReactElement {
  if (!identity.is_active) return <Status tone="bad">Deactivated</Status>;
  return identity.email_verified ? (
    <Status tone="good">Active</Status>
  ) : (
    <Status tone="warning">Unverified</Status>
  );
}

function IdentityTable({
  label,
  list,
}: {
  label: string;
  list: IdentitiesApi['list'] | DirectoryApi['list'];
}): ReactElement {
  return (
    <PagedTable
      label={label}
      statuses={{ active: 'Not deactivated', deactivated: 'Deactivated' }}
      list={(query, status) => list({ ...query, is_active: status && status === 'active' })}
      empty={
        <Empty title="No identities yet">
          People appear here when they sign up, accept an invite or are created.
        </Empty>
      }
      columns={[
        {
          title: 'Identity',
          cell: (identity) => (
            <Named name={nameOf(identity)} detail={identity.email} to={pathOf(identity)} />
          ),
        },
        { title: 'Status', cell: (identity) => <IdentityStatus identity={identity} /> },
        {
          title: 'Last sign-in',
          minor: true,
          cell: (row) => <TimeOrNever value={row.last_sign_in_at} />,
        },
        { title: 'Created', minor: true, cell: ({ created_at }) => <Time value={created_at} /> },
      ]}
    />
  );
}

export function Identities(): ReactElement {
  const { application, applicationApi } = useWorkspace();
  const { ask } = useActions();
  const navigate = useNavigate();

  const create = (): void => {
    ask({
      title: 'Create an identity',
      submit: 'Create identity',
      fields: (
        <>
          <EmailInput />
          <NameInputs required />
          <PasswordInput
            label="Password"
            description="Optional. No mail is sent: to let them choose their own, invite them"
            name="password"
            autoComplete="new-password"
          />
          <TextInput
            label="External ID"
            description="Your own ID for them"
            name="external_id"
            autoComplete="off"
          />
        </>
      ),
      action: ({ text }) =>
        applicationApi.identities.create({
          email: text('email'),
          first_name: text('first_name'),
          last_name: text('last_name'),
          password: text('password') || undefined,
          external_id: text('external_id') || undefined,
        }),
      done: 'Identity created',
      after: (identity) => navigate(pathOf(identity)),
    });
  };

  return (
    <Page
      title="Identities"
      intro={`The people who can sign in to ${application.name}.`}
      actions={
        <>
          <PermittedButton
            needs="directory.manage"
            onClick={() => void navigate('/console/identities/import')}
          >
            Import
          </PermittedButton>
          <PermittedButton kind="add" needs="identity.manage" onClick={create}>
            New identity
          </PermittedButton>
        </>
      }
    >
      <IdentityTable label="Identities" list={applicationApi.identities.list} />
    </Page>
  );
}

export function Directory(): ReactElement {
  const { account, accountApi } = useWorkspace();
  return (
    <Page
      title="Directory"
      intro={`Every identity of ${account.account_name}, whichever Applications they can enter.`}
    >
      <IdentityTable label="Directory" list={accountApi.identities.list} />
    </Page>
  );
}
