import { configDefaults, defineConfig } from 'vitest/config';

const { TEST_DATABASE_URL, TEST_REDIS_URL } = process.env;
if (Boolean(TEST_DATABASE_URL) !== Boolean(TEST_REDIS_URL)) {
  throw new Error('Set both TEST_DATABASE_URL and TEST_REDIS_URL, or neither.');
}

console.log(
  TEST_DATABASE_URL
    ? 'Testing on real Postgres and Redis.'
    : 'Testing on the embedded database. *.services.test.ts needs TEST_DATABASE_URL and TEST_REDIS_URL, and is left out.',
);

export default defineConfig({
  test: {
    include: ['{src,test}/**/*.test.ts'],
    exclude: [
      ...configDefaults.exclude,
      'test/e2e/**',
      ...(TEST_DATABASE_URL ? [] : ['**/*.services.test.ts']),
    ],
    // A worker's files share one database, which takes seconds to make. Each test starts it afresh.
    isolate: false,
    maxWorkers: 2,
    testTimeout: 300_000,
    hookTimeout: 120_000,
  },
});
