import { Anchor } from '@mantine/core';
import type { ReactElement } from 'react';
import { Link } from 'react-router';

/** A link between the pages before sign-in. It stands in text, so colour alone would not mark it. */
export function EntryLink({ to = '', children }: { to?: string; children: string }): ReactElement {
  return (
    <Anchor component={Link} to={`/console${to}`} size="sm" underline="always">
      {children}
    </Anchor>
  );
}
