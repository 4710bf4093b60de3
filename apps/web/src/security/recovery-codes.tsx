import { Button, CopyButton, Group, Paper, Stack, Text } from '@mantine/core';
import { Check, Copy, Download } from 'lucide-react';
import type { ReactElement } from 'react';

export function RecoveryCodes(props: { codes: string[]; onDone: () => void }): ReactElement {
  const text = `${props.codes.join('\n')}\n`;
  return (
    <Stack>
      <div>
        <Text fw={600}>Save your recovery codes</Text>
        <Text size="sm" c="dimmed">
          If you lose your second factor, each code lets you in once. They will not be shown again.
        </Text>
      </div>
      <Paper
        component="ul"
        aria-label="Recovery codes"
        withBorder
        m={0}
        p="sm"
        bg="var(--canopy-page)"
        ff="monospace"
        fz="sm"
        ta="center"
        lh={1.8}
        style={{ listStyle: 'none' }}
      >
        {props.codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </Paper>
      <Group grow gap="xs">
        <CopyButton value={text}>
          {({ copied, copy }) => (
            <Button
              variant="default"
              autoFocus
              px="xs"
              onClick={copy}
              leftSection={copied ? <Check size={16} /> : <Copy size={16} />}
            >
              {copied ? 'Copied' : 'Copy'}
            </Button>
          )}
        </CopyButton>
        <Button
          component="a"
          variant="default"
          px="xs"
          download="recovery-codes.txt"
          href={`data:text/plain,${encodeURIComponent(text)}`}
          leftSection={<Download size={16} />}
        >
          Download
        </Button>
      </Group>
      <Button onClick={props.onDone}>I have saved them</Button>
    </Stack>
  );
}
