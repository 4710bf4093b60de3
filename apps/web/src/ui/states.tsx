import { Button, Center, Loader, Stack, Text } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { Problem } from './problem.js';

export function Loading(): ReactElement {
  return (
    <Center py="xl" role="status" aria-label="Loading">
      <Loader size="sm" />
    </Center>
  );
}

export function LoadingPage(): ReactElement {
  return (
    <Center mih="100dvh" bg="var(--canopy-page)">
      <Loading />
    </Center>
  );
}

export function Empty(props: { title: string; children?: ReactNode }): ReactElement {
  return (
    <Stack align="center" ta="center" gap={4} py="xl" px="md">
      <Text fw={600}>{props.title}</Text>
      <Text c="dimmed" size="sm" maw={440}>
        {props.children}
      </Text>
    </Stack>
  );
}

/** A query's result, or else its loading or error state. */
export function Loaded<Data>(props: {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  const { query, children } = props;
  if (query.data !== undefined) return children(query.data);
  if (!query.error) return <Loading />;
  return (
    <Stack align="flex-start" gap="xs">
      <Problem error={query.error} />
      <Button variant="default" onClick={() => void query.refetch()}>
        Try again
      </Button>
    </Stack>
  );
}
