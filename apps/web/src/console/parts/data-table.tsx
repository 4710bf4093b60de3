import { Box, Table, VisuallyHidden } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { Loaded } from '../../ui/states.js';
import classes from '../console.module.css';

export interface Column<Row> {
  title: string;
  cell: (row: Row) => ReactNode;
  /** Left out on a phone. */
  minor?: boolean;
}

export interface TableProps<Row> {
  label: string;
  columns: Column<Row>[];
  /** The controls at the end of a row. */
  actions?: (row: Row) => ReactNode;
  empty?: ReactNode;
}

export function DataTable<Row extends { id: string }>(
  props: TableProps<Row> & { rows: Row[] },
): ReactNode {
  const { label, columns, actions, empty, rows } = props;
  if (rows.length === 0) return empty;
  return (
    <Table aria-label={label} className={classes.table} horizontalSpacing="md" verticalSpacing="xs">
      <Table.Thead>
        <Table.Tr>
          {columns.map(({ title, minor }) => (
            <Table.Th key={title} visibleFrom={minor ? 'sm' : undefined}>
              {title}
            </Table.Th>
          ))}
          {actions && (
            <Table.Th w={1} pl={0}>
              <VisuallyHidden>Actions</VisuallyHidden>
            </Table.Th>
          )}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map((row) => (
          <Table.Tr key={row.id}>
            {columns.map(({ title, minor, cell }) => (
              <Table.Td key={title} visibleFrom={minor ? 'sm' : undefined}>
                {cell(row)}
              </Table.Td>
            ))}
            {actions && (
              <Table.Td pl={0} ta="right">
                {actions(row)}
              </Table.Td>
            )}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

/** `Loaded` for a table, whose card has no padding for an error to stand in. */
export function LoadedFlush<Data>(props: {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}): ReactElement {
  return (
    <Box p={props.query.data === undefined ? 'md' : 0}>
      <Loaded {...props} />
    </Box>
  );
}
