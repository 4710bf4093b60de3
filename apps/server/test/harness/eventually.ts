import { expect } from 'vitest';

/** Waits for what another process or a socket does. The limit only ends a test that has failed. */
export function eventually(read) {
  return expect.poll(read, { timeout: 60_000, interval: 25 });
}
