import { Button, Stack, Text, type ButtonProps } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { Problem } from './problem.js';

export interface ActionButtonProps extends ButtonProps {
  action: () => Promise<unknown>;
  /** Said under the button once it has worked. */
  done?: string;
}

/** A button that waits for its act, and says how it went. */
export function ActionButton({ action, done, ...button }: ActionButtonProps): ReactElement {
  const { mutate, isPending, isSuccess, error } = useMutation({
    mutationFn: action,
    networkMode: 'always',
  });
  return (
    <Stack gap="xs">
      <Button
        variant="default"
        loading={isPending}
        onClick={() => {
          mutate();
        }}
        {...button}
      />
      <Problem error={error} />
      {isSuccess && done && (
        <Text role="status" size="sm" c="dimmed" ta="center">
          {done}
        </Text>
      )}
    </Stack>
  );
}
