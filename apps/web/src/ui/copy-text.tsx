import { ActionIcon, Code, CopyButton, Group } from '@mantine/core';
import { Check, Copy } from 'lucide-react';
import type { ReactElement } from 'react';

/** A value with a button that copies it. `name` completes "Copy …" for a screen reader. */
export function CopyText(props: { name: string; value: string; shown?: string }): ReactElement {
  const { name, value, shown = value } = props;
  return (
    <Group gap={4} wrap="nowrap">
      <Code fz="sm" style={{ overflowWrap: 'anywhere' }}>
        {shown}
      </Code>
      <CopyButton value={value}>
        {({ copied, copy }) => (
          <ActionIcon
            variant="subtle"
            color="gray"
            aria-label={copied ? 'Copied' : `Copy ${name}`}
            onClick={copy}
          >
            {copied ? <Check size={16} /> : <Copy size={16} />}
          </ActionIcon>
        )}
      </CopyButton>
    </Group>
  );
}
