import type { ItemOf } from '@canopy/sdk';
import { Title } from '@mantine/core';
import type { ReactElement } from 'react';
import { Empty } from '../../ui/states.js';
import { Time } from '../../ui/time.js';
import { useActions } from '../parts/actions.js';
import { PermittedButton, ActionMenu } from '../parts/buttons.js';
import { Named, Status } from '../parts/display.js';
import { EmailInput, NameInputs, OneOf } from '../parts/inputs.js';
import { inviteeOf, InviteTable } from '../parts/invite-table.js';
import { Page } from '../parts/page.js';
import { PagedTable } from '../parts/paged-table.js';
import { inWords, nameOf } from '../parts/wording.js';
import { useWorkspace, type Permission } from '../workspace.js';

type Member = ItemOf<'accountListMembers'>;
type Role = Member['role'];

const BELOW_OWNER = {
  viewer: ['Viewer', 'Sees everything, and changes nothing'],
  admin: ['Admin', 'Manages Applications, identities, keys and members'],
} as const;
const ROLES = {
  ...BELOW_OWNER,
  owner: ['Owner', 'Also manages the Account and its owners'],
} as const;

/** Nobody changes someone who holds more than they do. */
function neededFor({ role }: { role?: Role }): Permission {
  return role === 'owner' ? 'account.manage' : 'member.manage';
}

export function Members(): ReactElement {
  const { account, accountApi, person, can } = useWorkspace();
  const { members, memberInvites } = accountApi;
  const { ask, confirm } = useActions();
  const roleInput = (role: Role): ReactElement => (
    <OneOf
      label="Role"
      name="role"
      defaultValue={role}
      options={can('account.manage') ? ROLES : BELOW_OWNER}
    />
  );

  const invite = (): void => {
    ask({
      title: 'Invite a member',
      submit: 'Send invite',
      fields: (
        <>
          <EmailInput />
          <NameInputs />
          {roleInput('viewer')}
        </>
      ),
      action: (fields) =>
        memberInvites.create({ ...inviteeOf(fields), role: fields.text('role') as Role }),
      done: 'Invite sent',
    });
  };
  const changeRole = (member: Member): void => {
    ask({
      title: `Change the role of ${nameOf(member)}`,
      submit: 'Change role',
      fields: roleInput(member.role),
      action: ({ text }) => members.update(member.id, { role: text('role') as Role }),
      done: 'Role changed',
    });
  };
  const remove = (member: Member): void => {
    confirm({
      title: 'Remove this member?',
      consequence: `${nameOf(member)} will lose access to ${account.account_name} at once, and the invites that they sent will end. API keys that they made go on working.`,
      confirm: 'Remove member',
      action: () => members.remove(member.id),
      done: 'Member removed',
    });
  };

  return (
    <Page
      title="Members"
      intro={`The people who run ${account.account_name} from this console.`}
      actions={
        <PermittedButton kind="add" needs="member.manage" onClick={invite}>
          Invite a member
        </PermittedButton>
      }
    >
      <PagedTable
        label="Members"
        list={(query) => members.list(query)}
        columns={[
          {
            title: 'Member',
            cell: (member) => (
              <Named
                name={nameOf(member) + (member.email === person.email ? ' (you)' : '')}
                detail={member.email}
              />
            ),
          },
          {
            title: 'Role',
            cell: ({ role }) => (
              <Status tone={role === 'owner' ? 'good' : 'neutral'}>{inWords(role)}</Status>
            ),
          },
          { title: 'Joined', minor: true, cell: ({ created_at }) => <Time value={created_at} /> },
        ]}
        actions={(member) => (
          <ActionMenu
            of={nameOf(member)}
            needs={neededFor(member)}
            choices={[
              {
                label: 'Change role',
                onClick: () => {
                  changeRole(member);
                },
              },
              {
                label: 'Remove',
                danger: true,
                onClick: () => {
                  remove(member);
                },
              },
            ]}
          />
        )}
      />
      <Title order={2} size="h4" mt="xs">
        Member invites
      </Title>
      <InviteTable
        label="Member invites"
        api={memberInvites}
        needs={neededFor}
        empty={<Empty title="No invites yet">A member joins by an invite in their mail.</Empty>}
      />
    </Page>
  );
}
