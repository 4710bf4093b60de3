import { Anchor } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';

/** Looks like a link, and changes what the page shows. */
export function TextButton(props: { onClick: () => void; children: ReactNode }): ReactElement {
  return <Anchor component="button" type="button" size="sm" fw={500} {...props} />;
}
