import type { Identity } from '@canopy/sdk';
import { Avatar, Box, Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';

export function nameOf({ first_name, last_name, email }: Identity): string {
  return `${first_name} ${last_name}`.trim() || (email ?? 'this account');
}

export function Person({ person }: { person: Identity }): ReactElement {
  const name = nameOf(person);
  return (
    <Group gap="sm" wrap="nowrap">
      <Avatar color="canopy" aria-hidden>
        {/[\p{L}\p{N}]/u.exec(name)?.[0].toUpperCase()}
      </Avatar>
      <Box miw={0} style={{ overflowWrap: 'anywhere' }}>
        <Text size="sm" fw={600}>
          {name}
        </Text>
        {person.email !== name && (
          <Text size="sm" c="dimmed">
            {person.email}
          </Text>
        )}
      </Box>
    </Group>
  );
}
