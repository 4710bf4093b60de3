import { Button, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { Problem } from '../../ui/problem.js';
import { portal } from '../portal.js';

/** For someone who must follow the mailed link before they can sign in. */
export function ResendVerification({ email }: { email: string }): ReactElement {
  const resend = useMutation({ mutationFn: () => portal.resendVerification({ email }) });
  return (
    <>
      <Button
        variant="default"
        loading={resend.isPending}
        onClick={() => {
          resend.mutate();
        }}
      >
        Send the link again
      </Button>
      {resend.isSuccess && (
        <Text role="status" size="sm" ta="center">
          A new link is on its way to {email}.
        </Text>
      )}
      <Problem error={resend.error} />
    </>
  );
}
