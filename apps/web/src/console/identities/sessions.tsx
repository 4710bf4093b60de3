import type { ReactElement } from 'react';
import { describeDevice } from '../../ui/describe-device.js';
import { Empty } from '../../ui/states.js';
import { Time } from '../../ui/time.js';
import { useActions } from '../parts/actions.js';
import { PermittedButton } from '../parts/buttons.js';
import { DataTable, LoadedFlush } from '../parts/data-table.js';
import { Named } from '../parts/display.js';
import { Section } from '../parts/page.js';
import { nameOf } from '../parts/wording.js';
import { useRead, useWorkspace } from '../workspace.js';
import type { Identity } from './identities.js';

export function Sessions({ identity }: { identity: Identity }): ReactElement {
  const { applications, applicationApi } = useWorkspace();
  const { identities } = applicationApi;
  const { confirm } = useActions();
  const query = useRead(['sessions', identity.id], () => identities.listSessions(identity.id));

  const revoke = (sessionId: string, device: string): void => {
    confirm({
      title: 'Revoke this session?',
      consequence: `${nameOf(identity)} will be signed out of ${device}.`,
      confirm: 'Revoke session',
      action: () => identities.revokeSession(identity.id, sessionId),
      done: 'Session revoked',
    });
  };
  const revokeAll = (): void => {
    confirm({
      title: 'Revoke all their sessions?',
      consequence: `${nameOf(identity)} will be signed out of every Application, on every device.`,
      confirm: 'Revoke all sessions',
      action: () => identities.revokeSessions(identity.id),
      done: 'Sessions revoked',
    });
  };

  return (
    <Section
      flush
      title="Sessions"
      actions={
        <PermittedButton kind="danger" needs="identity.manage" onClick={revokeAll}>
          Revoke all
        </PermittedButton>
      }
    >
      <LoadedFlush query={query}>
        {(sessions) => (
          <DataTable
            label="Sessions"
            rows={sessions}
            empty={<Empty title="No open sessions" />}
            columns={[
              {
                title: 'Device',
                cell: (session) => (
                  <Named
                    name={describeDevice(session.user_agent)}
                    detail={[
                      applications.find(({ id }) => id === session.application_id)?.name,
                      session.client_id && 'OAuth client',
                      session.ip_address,
                    ]
                      .filter(Boolean)
                      .join(' · ')}
                  />
                ),
              },
              { title: 'Signed in', minor: true, cell: (row) => <Time value={row.created_at} /> },
              { title: 'Last used', minor: true, cell: (row) => <Time value={row.last_used_at} /> },
            ]}
            actions={({ id, user_agent }) => (
              <PermittedButton
                small
                needs="identity.manage"
                onClick={() => {
                  revoke(id, describeDevice(user_agent));
                }}
              >
                Revoke
              </PermittedButton>
            )}
          />
        )}
      </LoadedFlush>
    </Section>
  );
}
