import { ActionIcon, Divider, Group, NativeSelect, Paper, Text, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { keepPreviousData } from '@tanstack/react-query';
import { ChevronLeft, ChevronRight, Search } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Empty } from '../../ui/states.js';
import { useRead } from '../workspace.js';
import { DataTable, LoadedFlush, type TableProps } from './data-table.js';

const PAGE_SIZE = 20;

interface Pagination {
  page: number;
  item_count: number;
  page_count: number;
}

interface PagedTableProps<Row, Filter extends string> extends TableProps<Row> {
  list: (
    query: { page: number; take: number; q?: string },
    filter?: Filter,
  ) => PromiseLike<{ items: Row[]; pagination: Pagination }>;
  /** The words for each status that the rows can be narrowed to. */
  statuses?: Record<Filter, string>;
}

function Pager(props: { pagination: Pagination; onPage: (page: number) => void }): ReactElement {
  const { page, item_count: count, page_count: last } = props.pagination;
  const step = (label: string, to: number, icon: ReactElement): ReactElement => (
    <ActionIcon
      variant="default"
      aria-label={label}
      disabled={to < 1 || to > last}
      onClick={() => {
        props.onPage(to);
      }}
    >
      {icon}
    </ActionIcon>
  );
  return (
    <Group px="md" py="xs" gap="xs">
      <Text size="xs" c="dimmed" flex={1} role="status">
        {(page - 1) * PAGE_SIZE + 1}–{Math.min(page * PAGE_SIZE, count)} of {count.toLocaleString()}
      </Text>
      {last > 1 && step('Previous page', page - 1, <ChevronLeft size={16} />)}
      {last > 1 && step('Next page', page + 1, <ChevronRight size={16} />)}
    </Group>
  );
}

/** One of the API's lists, with its search and its pages. */
export function PagedTable<Row extends { id: string }, Filter extends string = never>(
  props: PagedTableProps<Row, Filter>,
): ReactElement {
  const { list, statuses, empty, ...table } = props;
  const [view, setView] = useState<{ page: number; q?: string; status?: Filter }>({ page: 1 });
  const { page, q, status } = view;
  const query = useRead([table.label, view], () => list({ page, take: PAGE_SIZE, q }, status), {
    placeholderData: keepPreviousData,
  });
  const show = (changes: Partial<typeof view>): void => {
    setView((before) => ({ ...before, page: 1, ...changes }));
  };
  const search = useDebouncedCallback((text: string) => {
    show({ q: text.trim() || undefined });
  }, 250);

  // The last page is gone once its only row is deleted.
  if (page > 1 && !query.isPlaceholderData && query.data?.items.length === 0)
    show({ page: page - 1 });

  return (
    <Paper withBorder radius="lg">
      <Group p="sm" gap="xs">
        <TextInput
          type="search"
          aria-label={`Search ${table.label}`}
          placeholder="Search"
          leftSection={<Search size={16} />}
          flex="1 1 8rem"
          maw={340}
          onChange={({ target }) => {
            search(target.value);
          }}
        />
        {statuses && (
          <NativeSelect
            aria-label={`Status of ${table.label}`}
            data={Object.entries<string>({ '': 'Any status', ...statuses }).map(
              ([value, label]) => ({ value, label }),
            )}
            onChange={({ target }) => {
              show({ status: target.value ? (target.value as Filter) : undefined });
            }}
          />
        )}
      </Group>
      <Divider />
      <LoadedFlush query={query}>
        {({ items, pagination }) => (
          <>
            <DataTable
              {...table}
              rows={items}
              empty={
                (q ?? status) ? (
                  <Empty title="Nothing matches">Try another search or status.</Empty>
                ) : (
                  empty
                )
              }
            />
            {items.length > 0 && (
              <>
                <Divider />
                <Pager
                  pagination={pagination}
                  onPage={(to) => {
                    show({ page: to });
                  }}
                />
              </>
            )}
          </>
        )}
      </LoadedFlush>
    </Paper>
  );
}
