import { join } from 'node:path';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { importDirection } from './import-direction.mjs';

const TYPESCRIPT = ['**/*.{ts,tsx,mts}'];
const TESTS = ['**/*.test.{ts,tsx,mjs}', '**/test/**/*.{ts,tsx,mjs}'];
// No tsconfig includes these, so there is no type information to lint them with.
const UNTYPED = [...TESTS, '**/*.config.{ts,mts}'];

const TEST_FUNCTION = '/^(describe|suite|it|test)$/';

/** The whole workspace's ESLint configuration. `rootDir` is the absolute path of its root. */
export function canopyConfig(rootDir) {
  return defineConfig(
    globalIgnores(['**/dist/', '**/coverage/', '**/.turbo/', '**/.canopy/', '**/generated/']),
    {
      name: 'canopy/javascript',
      extends: [js.configs.recommended],
      languageOptions: { globals: globals.nodeBuiltin },
    },
    {
      name: 'canopy/typescript',
      files: TYPESCRIPT,
      extends: [tseslint.configs.recommended],
      languageOptions: { parserOptions: { tsconfigRootDir: rootDir } },
    },
    {
      name: 'canopy/source',
      files: TYPESCRIPT,
      ignores: UNTYPED,
      extends: [tseslint.configs.strictTypeChecked],
      languageOptions: { parserOptions: { projectService: true } },
      rules: {
        '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
        '@typescript-eslint/explicit-module-boundary-types': 'error',
        // Options replace the preset's, and every one left out would default to lenient.
        '@typescript-eslint/restrict-template-expressions': [
          'error',
          {
            allowNumber: true,
            allowAny: false,
            allowBoolean: false,
            allowNullish: false,
            allowRegExp: false,
          },
        ],
        // Fastify plugins, and in-memory implementations of async interfaces, have nothing to await.
        '@typescript-eslint/require-await': 'off',
        // An entity is a class only to carry its decorators. A literal makes the compiler check every field.
        '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
        // For the same reason, a copy of an entity loses nothing with its prototype.
        '@typescript-eslint/no-misused-spread': [
          'error',
          { allow: ['Account', 'ApiKey', 'Environment', 'Member', 'PortalUser', 'Session'] },
        ],
      },
    },
    {
      name: 'canopy/unused',
      files: TYPESCRIPT,
      rules: {
        '@typescript-eslint/no-unused-vars': [
          'error',
          { argsIgnorePattern: '^_', ignoreRestSiblings: true },
        ],
      },
    },
    {
      name: 'canopy/server-layers',
      files: ['apps/server/src/**/*.ts'],
      ignores: TESTS,
      plugins: { canopy: { rules: { 'import-direction': importDirection } } },
      rules: {
        'canopy/import-direction': ['error', { sourceDir: join(rootDir, 'apps/server/src') }],
      },
    },
    {
      name: 'canopy/tests',
      files: TESTS,
      rules: {
        'no-restricted-syntax': [
          'error',
          {
            selector: `MemberExpression[property.name=/^(only|skip)$/]:matches([object.name=${TEST_FUNCTION}], [object.object.name=${TEST_FUNCTION}])`,
            message: '.only and .skip hide tests. For one that needs a service, use .runIf.',
          },
        ],
      },
    },
  );
}
