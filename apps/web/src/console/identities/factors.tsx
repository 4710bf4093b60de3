import type { ReactElement } from 'react';
import { Empty } from '../../ui/states.js';
import { Time } from '../../ui/time.js';
import { useActions } from '../parts/actions.js';
import { PermittedButton } from '../parts/buttons.js';
import { DataTable, LoadedFlush } from '../parts/data-table.js';
import { Named, TimeOrNever } from '../parts/display.js';
import { Section } from '../parts/page.js';
import { nameOf } from '../parts/wording.js';
import { useRead, useWorkspace } from '../workspace.js';
import type { Identity } from './identities.js';

const KINDS = { totp: 'Authenticator app', webauthn: 'Security key or passkey' };

export function Factors({ identity }: { identity: Identity }): ReactElement {
  const { identities } = useWorkspace().applicationApi;
  const { confirm } = useActions();
  const query = useRead(['factors', identity.id], () => identities.getMfa(identity.id));
  const mfa = query.data;

  // Offered with no factor too: it is how someone who missed the grace gets another.
  const reset = (): void => {
    confirm({
      title: 'Reset their MFA?',
      consequence: `${nameOf(identity)} will lose their factors, recovery codes and trusted devices, and get new time to enrol. Until they do, the password alone lets them in, so make sure of who is asking.`,
      confirm: 'Reset MFA',
      action: () => identities.resetMfa(identity.id),
      done: 'MFA reset',
    });
  };

  return (
    <Section
      flush
      title="Second factors"
      intro={
        mfa?.factors.length ? `Recovery codes left: ${mfa.recovery_codes_remaining}` : undefined
      }
      actions={
        <PermittedButton kind="danger" needs="directory.manage" onClick={reset}>
          Reset MFA
        </PermittedButton>
      }
    >
      <LoadedFlush query={query}>
        {({ factors }) => (
          <DataTable
            label="Second factors"
            rows={factors}
            empty={<Empty title="No second factor" />}
            columns={[
              {
                title: 'Factor',
                cell: ({ label, type }) => <Named name={label} detail={KINDS[type]} />,
              },
              { title: 'Added', minor: true, cell: (row) => <Time value={row.enrolled_at} /> },
              { title: 'Last used', cell: (row) => <TimeOrNever value={row.last_used_at} /> },
            ]}
          />
        )}
      </LoadedFlush>
    </Section>
  );
}
