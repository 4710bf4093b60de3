import type { ItemOf } from '@canopy/sdk';
import { Anchor, Box, Code, Stack } from '@mantine/core';
import { modals } from '@mantine/modals';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'react-router';
import { Empty } from '../../ui/states.js';
import { Time } from '../../ui/time.js';
import { DataTable } from '../parts/data-table.js';
import { CodeBlock, Facts, Named, Status } from '../parts/display.js';
import { inWords } from '../parts/wording.js';
import { useWorkspace } from '../workspace.js';

type AuditEvent = ItemOf<'apiListAuditEvents'>;

/** The actions whose names do not read well as they are. */
const TITLES: Record<string, string | undefined> = {
  'auth.login': 'Signed in',
  'auth.login_failed': 'Sign-in failed',
  'auth.logout': 'Signed out',
  'auth.signup': 'Signed up',
  'auth.signup_failed': 'Sign-up failed',
  'session.all_revoked': 'All sessions revoked',
  'app.config.cors': 'Allowed origins changed',
  'app.config.jwt': 'Token lifetimes changed',
  'app.config.paused': 'Pause changed',
  'oauth.provider.create': 'Social provider added',
  'oauth.provider.update': 'Social provider updated',
  'oauth.provider.delete': 'Social provider deleted',
};

const titleOf = ({ action }: AuditEvent): string =>
  TITLES[action] ?? inWords(action.replace(/^auth\./, ''));
const actorKindOf = ({ actor_type: type }: AuditEvent): string =>
  type === 'user' ? 'Member' : inWords(type);
const actorOf = (event: AuditEvent): string => event.actor_label ?? actorKindOf(event);

function Outcome({ event }: { event: AuditEvent }): ReactElement {
  if (event.severity === 'critical') return <Status tone="bad">Critical</Status>;
  return (
    <Status tone={event.outcome === 'success' ? 'good' : 'warning'}>
      {inWords(event.outcome)}
    </Status>
  );
}

/** An id, as a link to all the events that have it in the same place. */
function filterLink(field: string, id: string | null): ReactNode {
  return (
    id && (
      <Anchor
        component={Link}
        to={`/console/audit-log?${new URLSearchParams({ [field]: id }).toString()}`}
        inherit
        onClick={() => {
          modals.closeAll();
        }}
      >
        {id}
      </Anchor>
    )
  );
}

function showEvent(event: AuditEvent, nameOf: (id: string | null) => string | null): void {
  const facts = {
    Action: <Code>{event.action}</Code>,
    Outcome: <Outcome event={event} />,
    Time: new Date(event.created_at).toLocaleString(undefined, {
      dateStyle: 'medium',
      timeStyle: 'long',
    }),
    Actor: event.actor_label ? `${event.actor_label} (${actorKindOf(event)})` : actorKindOf(event),
    'Actor ID': filterLink('actor_id', event.actor_id),
    Resource: event.resource_type && inWords(event.resource_type),
    'Resource ID': filterLink('resource_id', event.resource_id),
    Application: nameOf(event.application_id),
    Environment: nameOf(event.environment_id),
    Address: event.ip_address,
    'User agent': event.user_agent,
    'Request ID': event.correlation_id,
  };
  modals.open({
    title: titleOf(event),
    size: 'lg',
    children: (
      <Stack>
        <Facts facts={facts} />
        {Object.keys(event.metadata).length > 0 && (
          <CodeBlock>{JSON.stringify(event.metadata, null, 2)}</CodeBlock>
        )}
      </Stack>
    ),
  });
}

export function EventTable({ events }: { events: AuditEvent[] }): ReactElement {
  const { applications, environments } = useWorkspace();
  const nameOf = (id: string | null): string | null =>
    [...applications, ...environments].find((named) => named.id === id)?.name ?? id;
  return (
    <DataTable
      label="Events"
      rows={events}
      empty={<Empty title="No events">Sign-ins and changes appear here as they happen.</Empty>}
      columns={[
        {
          title: 'Event',
          cell: (event) => (
            <Named
              name={titleOf(event)}
              detail={
                <>
                  {actorOf(event)}
                  <Box component="span" display="block" hiddenFrom="sm">
                    <Time value={event.created_at} />
                  </Box>
                </>
              }
              onClick={() => {
                showEvent(event, nameOf);
              }}
            />
          ),
        },
        { title: 'Outcome', cell: (event) => <Outcome event={event} /> },
        { title: 'Address', minor: true, cell: ({ ip_address }) => ip_address },
        { title: 'Time', minor: true, cell: ({ created_at }) => <Time value={created_at} /> },
      ]}
    />
  );
}
