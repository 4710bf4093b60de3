import {
  Box,
  Button,
  Center,
  Divider,
  NativeSelect,
  Paper,
  SimpleGrid,
  TextInput,
} from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { useState, type ChangeEvent, type ReactElement } from 'react';
import { useSearchParams } from 'react-router';
import { Problem } from '../../ui/problem.js';
import { Empty } from '../../ui/states.js';
import { LoadedFlush } from '../parts/data-table.js';
import { Page } from '../parts/page.js';
import { inWords } from '../parts/wording.js';
import { useWorkspace } from '../workspace.js';
import { EventTable } from './event-table.js';

const FILTERS = [
  'category',
  'outcome',
  'application_id',
  'action',
  'from',
  'to',
  'actor_id',
  'resource_id',
] as const;

type Filters = Partial<Record<(typeof FILTERS)[number], string>>;

const ANY = { value: '', label: 'Any' };
const optionsOf = (...values: string[]): (typeof ANY)[] => [
  ANY,
  ...values.map((value) => ({ value, label: inWords(value) })),
];

/** The filters live in the address, so that a view can be linked to. */
function useFilters(): [Filters, (filters: Filters) => void] {
  const [params, setParams] = useSearchParams();
  const inAddress: Filters = Object.fromEntries(
    FILTERS.map((name) => [name, params.get(name) ?? undefined]),
  );
  // The address follows a moment later, which is too late for a field that is being typed in.
  const [typed, setTyped] = useState<{ over: URLSearchParams; filters: Filters }>();
  return [
    typed?.over === params ? typed.filters : inAddress,
    (filters) => {
      setTyped({ over: params, filters });
      setParams(
        Object.entries(filters).filter(([, value]) => value),
        { replace: true },
      );
    },
  ];
}

function Events({ search }: { search: string }): ReactElement {
  const { applicationApi } = useWorkspace();
  const filters = Object.fromEntries(new URLSearchParams(search));
  const query = useInfiniteQuery({
    queryKey: ['audit log', search],
    queryFn: async ({ pageParam }) =>
      applicationApi.auditEvents.list({ ...filters, cursor: pageParam }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: ({ pagination }) => pagination.next_cursor,
    select: ({ pages }) => pages.flatMap(({ items }) => items),
    placeholderData: keepPreviousData,
  });
  return (
    <LoadedFlush query={query}>
      {(events) => (
        <>
          {events.length === 0 && search ? (
            <Empty title="Nothing matches">An action or an ID must match in full.</Empty>
          ) : (
            <EventTable events={events} />
          )}
          <Problem error={query.error} />
          {query.hasNextPage && (
            <Center p="sm">
              <Button
                variant="default"
                loading={query.isFetchingNextPage}
                onClick={() => void query.fetchNextPage()}
              >
                Show older events
              </Button>
            </Center>
          )}
        </>
      )}
    </LoadedFlush>
  );
}

export function AuditLog(): ReactElement {
  const { account, applications } = useWorkspace();
  const [filters, setFilters] = useFilters();
  const given = Object.entries(filters).filter(([, value]) => value);
  const [search] = useDebouncedValue(new URLSearchParams(given).toString(), 250);
  const bind = (name: keyof Filters): object => ({
    value: filters[name] ?? '',
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) => {
      setFilters({ ...filters, [name]: target.value.trim() });
    },
  });

  return (
    <Page
      title="Audit log"
      intro={`Every sign-in and change in ${account.account_name}, newest first.`}
      actions={
        given.length > 0 && (
          <Button
            variant="default"
            onClick={() => {
              setFilters({});
            }}
          >
            Clear filters
          </Button>
        )
      }
    >
      <Paper withBorder radius="lg">
        <Box p="md" role="search" aria-label="Filters">
          <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="sm" verticalSpacing="xs">
            <NativeSelect
              label="Category"
              data={optionsOf('auth', 'mfa', 'identity', 'admin', 'system')}
              {...bind('category')}
            />
            <NativeSelect
              label="Outcome"
              data={optionsOf('success', 'failure')}
              {...bind('outcome')}
            />
            <TextInput label="From (UTC)" type="date" {...bind('from')} />
            <TextInput label="To (UTC)" type="date" {...bind('to')} />
            <NativeSelect
              label="Application"
              data={[ANY, ...applications.map(({ id, name }) => ({ value: id, label: name }))]}
              {...bind('application_id')}
            />
            <TextInput label="Action" placeholder="auth.login" {...bind('action')} />
            <TextInput label="Actor ID" {...bind('actor_id')} />
            <TextInput label="Resource ID" {...bind('resource_id')} />
          </SimpleGrid>
        </Box>
        <Divider />
        <Events search={search} />
      </Paper>
    </Page>
  );
}
