import { setTimeout as sleep } from 'node:timers/promises';

// Far more than anything needs on an idle machine. It is there so that the run ends.
const PATIENCE_MS = 180_000;

/** `describe` says what is still missing, for the error. Gives the first truthy result. */
export async function until(describe, condition) {
  const deadline = performance.now() + PATIENCE_MS;
  for (;;) {
    const result = await condition();
    if (result) return result;
    if (performance.now() > deadline)
      throw new Error(`Waited ${PATIENCE_MS / 1000} s in vain for ${describe()}`);
    await sleep(100);
  }
}
