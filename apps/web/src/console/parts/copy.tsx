import { ActionIcon, Alert, Button, CopyButton, Stack, Text, TextInput } from '@mantine/core';
import { modals } from '@mantine/modals';
import { Check, Copy } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

export function CopyIcon(props: { label: string; value: string }): ReactElement {
  return (
    <CopyButton value={props.value} timeout={2000}>
      {({ copied, copy }) => (
        <ActionIcon
          variant="subtle"
          color={copied ? undefined : 'gray'}
          aria-label={`${copied ? 'Copied' : 'Copy'} ${props.label}`}
          onClick={copy}
        >
          {copied ? <Check size={16} /> : <Copy size={16} />}
        </ActionIcon>
      )}
    </CopyButton>
  );
}

interface CopyFieldProps {
  label: string;
  value: string;
  description?: string;
  autoFocus?: boolean;
}

export function CopyField(props: CopyFieldProps): ReactElement {
  return (
    <TextInput
      {...props}
      readOnly
      variant="filled"
      autoComplete="off"
      styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)', fontSize: 13 } }}
      rightSection={<CopyIcon label={props.label} value={props.value} />}
      rightSectionPointerEvents="all"
      onFocus={({ target }) => {
        target.select();
      }}
    />
  );
}

interface Secret {
  title: string;
  label: string;
  value: string;
  note: string;
  /** What else is needed to use it. */
  beside?: ReactNode;
}

/** The server keeps only a hash, so a stray click must not close this. */
export function showSecret({ title, label, value, note, beside }: Secret): void {
  modals.open({
    title,
    size: 560,
    closeOnClickOutside: false,
    children: (
      <Stack>
        <Text size="sm">{note}</Text>
        {beside}
        <CopyField label={label} value={value} autoFocus />
        <Alert color="yellow" py="xs">
          Copy it now. It is not shown again.
        </Alert>
        <Button
          onClick={() => {
            modals.closeAll();
          }}
        >
          Done
        </Button>
      </Stack>
    ),
  });
}
