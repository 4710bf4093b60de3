import { Button, Center, Paper, SegmentedControl, SimpleGrid, Skeleton, Text } from '@mantine/core';
import { keepPreviousData, type UseQueryResult } from '@tanstack/react-query';
import { lazy, Suspense, useState, type ReactElement } from 'react';
import { Link } from 'react-router';
import { Empty, Loaded } from '../../ui/states.js';
import { EventTable } from '../logs/event-table.js';
import { LoadedFlush } from '../parts/data-table.js';
import { Page, Section } from '../parts/page.js';
import { useRead, useWorkspace } from '../workspace.js';

// The chart library is as large as the rest of the console.
const SignInChart = lazy(() => import('./sign-in-chart.js'));

const CHART_HEIGHT = 260;
const PERIODS = ['7', '30', '90'].map((value) => ({ value, label: `${value} days` }));

function Total<Data>(props: {
  label: string;
  query: UseQueryResult<Data>;
  count: (data: Data) => number;
}): ReactElement {
  const { label, query, count } = props;
  return (
    <Paper withBorder radius="lg" p="md" role="group" aria-label={label}>
      <Text size="sm" c="dimmed">
        {label}
      </Text>
      <Skeleton visible={query.isPending} maw={query.isPending ? 80 : undefined}>
        <Text fz={28} fw={650} lh={1.3}>
          {query.data === undefined ? '–' : count(query.data).toLocaleString()}
        </Text>
      </Skeleton>
    </Paper>
  );
}

const itemCount = (page: { pagination: { item_count: number } }): number =>
  page.pagination.item_count;

export function Overview(): ReactElement {
  const { application, environment, applicationApi: api } = useWorkspace();
  const [days, setDays] = useState('30');
  const counts = useRead(['sign-ins', days], () => api.countSignIns({ days: Number(days) }), {
    placeholderData: keepPreviousData,
  });
  const identities = useRead(['identity total'], () => api.identities.list({ take: 1 }));
  const invites = useRead(['invite total'], () => api.invites.list({ take: 1, status: 'pending' }));
  const events = useRead(['recent events'], () =>
    api.auditEvents.list({ application_id: application.id, limit: 6 }),
  );
  const sumOf = (field: 'sign_ins' | 'failures') => (rows: NonNullable<typeof counts.data>) =>
    rows.reduce((sum, row) => sum + row[field], 0);

  return (
    <Page
      title="Overview"
      intro={`${application.name}, in ${environment.name}`}
      actions={
        <SegmentedControl aria-label="Period" data={PERIODS} value={days} onChange={setDays} />
      }
    >
      <SimpleGrid cols={{ base: 2, sm: 4 }}>
        <Total label="Identities" query={identities} count={itemCount} />
        <Total label="Sign-ins" query={counts} count={sumOf('sign_ins')} />
        <Total label="Failed sign-ins" query={counts} count={sumOf('failures')} />
        <Total label="Pending invites" query={invites} count={itemCount} />
      </SimpleGrid>
      <Section
        title="Sign-ins by day"
        intro="Days are in UTC. A failure is a refused sign-in or a wrong second factor."
      >
        <Loaded query={counts}>
          {(rows) =>
            rows.some(({ sign_ins, failures }) => sign_ins + failures > 0) ? (
              <Suspense fallback={<Skeleton h={CHART_HEIGHT} />}>
                <SignInChart days={rows} height={CHART_HEIGHT} />
              </Suspense>
            ) : (
              <Center mih={CHART_HEIGHT}>
                <Empty title={`No sign-ins in the last ${days} days`}>
                  <Button component={Link} to="/console/quickstart" variant="light" mt="xs">
                    Connect your app
                  </Button>
                </Empty>
              </Center>
            )
          }
        </Loaded>
      </Section>
      <Section
        flush
        title="Recent events"
        actions={
          <Button
            component={Link}
            to={`/console/audit-log?application_id=${application.id}`}
            variant="default"
            size="xs"
          >
            See all
          </Button>
        }
      >
        <LoadedFlush query={events}>{({ items }) => <EventTable events={items} />}</LoadedFlush>
      </Section>
    </Page>
  );
}
