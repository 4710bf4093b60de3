import type { BodyOf, ItemOf } from '@canopy/sdk';
import type { AccountApi, ApplicationApi } from '@canopy/sdk/admin';
import type { ReactElement, ReactNode } from 'react';
import type { Fields } from '../../ui/form.js';
import { Time } from '../../ui/time.js';
import type { Permission } from '../workspace.js';
import { useActions } from './actions.js';
import { ActionMenu } from './buttons.js';
import { Named, Status, type Tone } from './display.js';
import { PagedTable } from './paged-table.js';
import { fullName, inWords } from './wording.js';

type Invite = ItemOf<'apiListInvites'>;

const TONES: Record<Invite['status'], Tone> = {
  pending: 'warning',
  accepted: 'good',
  revoked: 'neutral',
  expired: 'neutral',
};

/** What an `EmailInput` and optional `NameInputs` hold. */
export function inviteeOf({
  text,
}: Fields): Pick<BodyOf<'apiCreateInvite'>, 'email' | 'first_name' | 'last_name'> {
  return {
    email: text('email'),
    first_name: text('first_name') || undefined,
    last_name: text('last_name') || undefined,
  };
}

interface InviteTableProps {
  label: string;
  api: ApplicationApi['invites'] | AccountApi['memberInvites'];
  needs: (invite: Invite) => Permission;
  empty: ReactNode;
}

/** Identities and members are invited alike. */
export function InviteTable({ api, needs, ...table }: InviteTableProps): ReactElement {
  const { run, confirm } = useActions();
  const resend = ({ id, email }: Invite): void => {
    run<unknown>(api.resend(id), { done: `Invite sent again to ${email}` });
  };
  const revoke = ({ id, email }: Invite): void => {
    confirm({
      title: 'Revoke this invite?',
      consequence: `The link for ${email} will stop working.`,
      confirm: 'Revoke invite',
      action: () => api.revoke(id),
      done: 'Invite revoked',
    });
  };

  return (
    <PagedTable
      {...table}
      statuses={{
        pending: 'Pending',
        accepted: 'Accepted',
        revoked: 'Revoked',
        expired: 'Expired',
      }}
      list={(query, status) => api.list({ ...query, status })}
      columns={[
        {
          title: 'Invited',
          cell: (invite) => (
            <Named
              name={invite.email}
              detail={[fullName(invite), inWords(invite.role ?? '')].filter(Boolean).join(' · ')}
            />
          ),
        },
        {
          title: 'Status',
          cell: ({ status }) => <Status tone={TONES[status]}>{inWords(status)}</Status>,
        },
        { title: 'Created', minor: true, cell: ({ created_at }) => <Time value={created_at} /> },
        {
          title: 'Expires',
          minor: true,
          cell: ({ status, expires_at }) => status === 'pending' && <Time value={expires_at} />,
        },
      ]}
      actions={(invite) =>
        ['pending', 'expired'].includes(invite.status) && (
          <ActionMenu
            of={invite.email}
            needs={needs(invite)}
            choices={[
              {
                label: 'Send again',
                onClick: () => {
                  resend(invite);
                },
              },
              {
                label: 'Revoke',
                danger: true,
                when: invite.status === 'pending',
                onClick: () => {
                  revoke(invite);
                },
              },
            ]}
          />
        )
      }
    />
  );
}
