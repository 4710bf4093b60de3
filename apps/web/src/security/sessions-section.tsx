import type { SessionInfo } from '@canopy/sdk';
import { Badge, Button, Group } from '@mantine/core';
import { AppWindow, Monitor } from 'lucide-react';
import type { ReactElement } from 'react';
import { confirmThen } from '../ui/confirm.js';
import { describeDevice } from '../ui/describe-device.js';
import { Loaded } from '../ui/states.js';
import { Time } from '../ui/time.js';
import { useOwn, type ClientProps } from './own-data.js';
import { Row, Section } from './section.js';

function SessionRow(props: { session: SessionInfo; revoke: () => Promise<unknown> }): ReactElement {
  const {
    user_agent,
    client_id: clientId,
    current,
    ip_address: address,
    last_used_at,
  } = props.session;
  const name = describeDevice(user_agent);
  const ask = (): void => {
    confirmThen({
      title: 'Revoke this session?',
      consequence: current
        ? 'This browser will be signed out, here and in its connected apps.'
        : `${name} will be signed out.`,
      confirm: 'Revoke',
      action: props.revoke,
    });
  };
  return (
    <Row
      icon={clientId ? AppWindow : Monitor}
      name={
        <Group gap="0 8px">
          {name}
          {current && <Badge>This browser</Badge>}
          {clientId && <Badge color="gray">Connected app</Badge>}
        </Group>
      }
      detail={
        <>
          {address && `${address} · `}Last active <Time value={last_used_at} />
        </>
      }
      action={
        (!current || clientId !== null) && (
          <Button size="xs" variant="default" aria-label={`Revoke ${name}`} onClick={ask}>
            Revoke
          </Button>
        )
      }
    />
  );
}

export function SessionsSection({ client }: ClientProps): ReactElement {
  const query = useOwn(client, 'sessions', client.listSessions);
  return (
    <Section
      title="Sessions"
      about="Where you are signed in. Revoke any that you do not recognise."
    >
      <Loaded query={query}>
        {(sessions) =>
          sessions
            .toSorted((a, b) => Number(b.current) - Number(a.current))
            .map((session) => (
              <SessionRow
                key={session.id}
                session={session}
                revoke={() => client.revokeSession(session.id).then(() => query.refetch())}
              />
            ))
        }
      </Loaded>
    </Section>
  );
}
