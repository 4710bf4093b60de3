import { resolve } from 'node:path';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { describe, expect, it } from 'vitest';

const eslint = new ESLint({
  cwd: resolve(import.meta.dirname, '../..'),
  // The samples are not on disk, so no TypeScript project holds them.
  overrideConfig: tseslint.configs.disableTypeChecked,
});

// Loading the configuration is slow enough to time out whichever test came first.
await eslint.calculateConfigForFile('apps/server/src/cli.ts');

/** The ids of the messages that one rule gives for `code` at `file` in the server's source. */
async function findings(ruleId, file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `apps/server/src/${file}` });
  expect(messages.filter((message) => message.ruleId === null)).toEqual([]);
  return messages.filter((message) => message.ruleId === ruleId).map(({ messageId }) => messageId);
}

describe('the direction of imports', () => {
  const check = (file, code) => findings('canopy/import-direction', file, code);

  it.each([
    ['platform/clock.ts', '../core/people/person.js', 'upward'],
    ['platform/database/connect.ts', '../../doors/direct/routes.js', 'upward'],
    ['core/people/person.ts', '../../doors/direct/routes.js', 'upward'],
    ['core/people/person.ts', '../../platform/../doors/direct/routes.js', 'upward'],
    ['core/people/person.ts', 'fastify', 'http'],
    ['core/people/person.ts', 'fastify/types/request.js', 'http'],
    ['core/people/person.ts', '@fastify/cookie', 'http'],
    ['core/people/person.ts', 'node:http', 'http'],
    ['core/people/person.ts', 'https', 'http'],
    ...['doors', 'core', 'platform'].flatMap((layer) =>
      ['commands/dev', 'cli', 'app', 'server'].map((target) => [
        `${layer}/sample.ts`,
        `../${target}.js`,
        'assembly',
      ]),
    ),
  ])('refuses %s importing %s', async (file, specifier, reason) => {
    expect(await check(file, `import '${specifier}';`)).toEqual([reason]);
  });

  it.each([
    ['doors/direct/routes.ts', '../../core/people/person.js'],
    ['doors/direct/routes.ts', '../../platform/clock.js'],
    ['doors/direct/routes.ts', '../app/routes.js'],
    ['doors/direct/routes.ts', './app.js'],
    ['doors/direct/routes.ts', 'fastify'],
    ['core/people/person.ts', '../tenancy/account.js'],
    ['core/people/person.ts', '../../platform/clock.js'],
    ['core/people/person.ts', 'node:crypto'],
    ['platform/database/connect.ts', '../clock.js'],
    ['platform/database/connect.ts', './core/pool.js'],
    ['app.ts', './doors/direct/routes.js'],
    ['commands/dev.ts', '../server.js'],
    ['core/people/person.test.ts', '../../app.js'],
  ])('accepts %s importing %s', async (file, specifier) => {
    expect(await check(file, `import '${specifier}';`)).toEqual([]);
  });

  it.each([
    "import type { Person } from '../core/person.js';",
    "export { Person } from '../core/person.js';",
    "export * from '../core/person.js';",
    "await import('../core/person.js');",
    'await import(`../core/${name}.js`);',
    "type Person = import('../core/person.js').Person;",
  ])('sees the import in: %s', async (code) => {
    expect(await check('platform/clock.ts', code)).toEqual(['upward']);
  });
});

describe('source files', () => {
  it.each([
    ['no-explicit-any', 'export let value: any;'],
    ['no-non-null-assertion', 'export const first = [1][0]!;'],
    ['explicit-function-return-type', 'function one() { return 1; }'],
    ['explicit-module-boundary-types', 'export const one = () => 1;'],
  ])('are held to %s', async (rule, code) => {
    expect(await findings(`@typescript-eslint/${rule}`, 'core/sample.ts', code)).toHaveLength(1);
  });

  it('need no return type on an inline callback', async () => {
    const rule = '@typescript-eslint/explicit-function-return-type';
    expect(await findings(rule, 'core/sample.ts', '[1].map((n) => n + 1);')).toEqual([]);
  });
});

describe('test files', () => {
  const check = (callee) => findings('no-restricted-syntax', 'sample.test.ts', `${callee}('x');`);

  it.each(['it.only', 'test.skip', 'describe.only', 'it.concurrent.only', 'it.skip.each([])'])(
    'may not use %s',
    async (callee) => {
      expect(await check(callee)).toHaveLength(1);
    },
  );

  it.each(['it', 'describe.runIf(true)', 'query.skip'])('may use %s', async (callee) => {
    expect(await check(callee)).toEqual([]);
  });
});
