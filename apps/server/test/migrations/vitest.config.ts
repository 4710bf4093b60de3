import { defineConfig } from 'vitest/config';

// The harness runs only under Vitest, so the script that makes a fixture has a run of its own.
export default defineConfig({
  test: { include: ['test/migrations/make-fixture.ts'], testTimeout: 300_000 },
});
