import { createHash } from 'node:crypto';

const { TEST_FUZZ_SEED = '', TEST_FUZZ_SCALE = '1' } = process.env;

/** fast-check's parameters. Each name has its own seed, so a new route changes no other's requests. */
export function runsOf(name, count) {
  const digest = createHash('sha256').update(`${TEST_FUZZ_SEED}${name}`).digest();
  return { seed: digest.readInt32BE(), numRuns: Math.ceil(count * Number(TEST_FUZZ_SCALE)) };
}
