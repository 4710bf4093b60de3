import { Button, Stack, Text } from '@mantine/core';
import { modals } from '@mantine/modals';
import type { ReactNode } from 'react';
import { Form } from './form.js';

export interface Confirmation {
  title: string;
  /** What will follow, and whether it can be undone. */
  consequence: ReactNode;
  /** The button's words. */
  confirm: string;
  action: () => Promise<unknown>;
}

/** Asks before a destructive act. The dialog stays open, with the reason, if the act fails. */
export function confirmThen({ title, consequence, confirm, action }: Confirmation): void {
  const id = modals.open({
    title,
    children: (
      <Stack gap="xs">
        <Form
          danger
          submit={confirm}
          onSubmit={async () => {
            await action();
            modals.close(id);
          }}
        >
          <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
            {consequence}
          </Text>
        </Form>
        <Button
          variant="default"
          data-autofocus
          onClick={() => {
            modals.close(id);
          }}
        >
          Cancel
        </Button>
      </Stack>
    ),
  });
}
