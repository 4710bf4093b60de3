import { CanopyError } from '@canopy/sdk';
import { Alert, Text } from '@mantine/core';
import type { ReactElement } from 'react';

/** The API's words as sentences for a person: one for each thing that is wrong. */
export function describeProblem(error: Error): string[] {
  if (!(error instanceof CanopyError)) return [error.message];
  if (error.code === 'sdk.network') return ['The server cannot be reached. Check your connection.'];
  if (error.status === 429 && error.retryAfter !== undefined) {
    const { retryAfter: seconds } = error;
    const wait = seconds <= 90 ? `${seconds} seconds` : `${Math.ceil(seconds / 60)} minutes`;
    return [`Too many tries. Try again in ${wait}.`];
  }
  if (error.code !== 'request.validation_failed' || error.details.length === 0)
    return [error.message];
  return error.details.map(
    (line) => line.charAt(0).toUpperCase() + line.slice(1).replaceAll('_', ' '),
  );
}

export function Problem({ error }: { error: Error | null | undefined }): ReactElement | null {
  if (!error) return null;
  return (
    <Alert color="red" py="xs">
      {describeProblem(error).map((line) => (
        <Text key={line} size="sm">
          {line}
        </Text>
      ))}
    </Alert>
  );
}
