import { Box, Group, Paper, Text, ThemeIcon, Title } from '@mantine/core';
import type { LucideIcon } from 'lucide-react';
import { useId, type ReactElement, type ReactNode } from 'react';

export interface SectionProps {
  title: string;
  about: ReactNode;
  action?: ReactNode;
  children?: ReactNode;
}

export function Section({ title, about, action, children }: SectionProps): ReactElement {
  const id = useId();
  return (
    <Paper component="section" aria-labelledby={id} withBorder radius="lg">
      <Group justify="space-between" p="lg" gap="sm">
        <Box flex="1 1 240px">
          <Title id={id} order={2} size="h5">
            {title}
          </Title>
          <Text size="sm" c="dimmed">
            {about}
          </Text>
        </Box>
        {action}
      </Group>
      {children && (
        <Box px="lg" pb="xs">
          {children}
        </Box>
      )}
    </Paper>
  );
}

export interface RowProps {
  icon: LucideIcon;
  name: ReactNode;
  detail: ReactNode;
  action?: ReactNode;
}

export function Row({ icon: Icon, name, detail, action }: RowProps): ReactElement {
  return (
    <Group
      py="sm"
      gap="sm"
      wrap="nowrap"
      style={{ borderTop: '1px solid var(--mantine-color-default-border)' }}
    >
      <ThemeIcon variant="light" size="lg" visibleFrom="xs">
        <Icon size={18} />
      </ThemeIcon>
      <Box flex={1} miw={0} style={{ overflowWrap: 'anywhere' }}>
        <Text component="div" size="sm" fw={550}>
          {name}
        </Text>
        <Text component="div" size="xs" c="dimmed">
          {detail}
        </Text>
      </Box>
      {action}
    </Group>
  );
}
