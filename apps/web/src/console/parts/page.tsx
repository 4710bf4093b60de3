import { Box, Divider, Group, Paper, Stack, Text, Title } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';

interface HeadingProps {
  title: string;
  intro?: ReactNode;
  /** Buttons, beside the title. */
  actions?: ReactNode;
}

function Heading({ title, intro, actions, order }: HeadingProps & { order: 1 | 2 }): ReactElement {
  return (
    <Group justify="space-between" gap="sm">
      <Box flex={intro ? '1 1 14rem' : 1} miw={0}>
        <Title order={order} size={order === 1 ? 'h2' : 'h5'}>
          {title}
        </Title>
        {intro && (
          <Text c="dimmed" size="sm" mt={2} maw={680}>
            {intro}
          </Text>
        )}
      </Box>
      {actions && <Group gap="xs">{actions}</Group>}
    </Group>
  );
}

export function Page({
  children,
  ...heading
}: HeadingProps & { children?: ReactNode }): ReactElement {
  return (
    <Stack gap="lg">
      <title>{`${heading.title} · Canopy`}</title>
      <Heading {...heading} order={1} />
      {children}
    </Stack>
  );
}

export interface SectionProps extends HeadingProps {
  /** For a table, which reaches the edges. */
  flush?: boolean;
  children?: ReactNode;
}

export function Section({ flush, children, ...heading }: SectionProps): ReactElement {
  return (
    <Paper component="section" aria-label={heading.title} withBorder radius="lg">
      <Box p="md">
        <Heading {...heading} order={2} />
      </Box>
      {children && (
        <>
          <Divider />
          <Box p={flush ? 0 : 'md'}>{children}</Box>
        </>
      )}
    </Paper>
  );
}
