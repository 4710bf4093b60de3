// The same source, test/entries.ts, as four kinds of project compile and load it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { readManifest } from '../scripts/workspace.mjs';
import { PACKAGES } from './project.mjs';

function compile(project, folder, type, options) {
  project.write(`${folder}/package.json`, { type });
  project.copy('entries.ts', `${folder}/entries.ts`);
  project.compile(folder, { types: [], ...options });
}

function run(project, file, nodeFlags = []) {
  project.copy('run-entries.mjs');
  project.run('node', [...nodeFlags, 'run-entries.mjs', file]);
}

export function checkEveryEntryIsUsed(project) {
  const source = readFileSync(new URL('test/entries.ts', import.meta.url), 'utf8');
  const unused = PACKAGES.flatMap((name) =>
    Object.keys(readManifest(project.path('node_modules/@canopy', name)).exports)
      .filter((entry) => entry !== './package.json')
      .map((entry) => `@canopy/${name}${entry.slice(1)}`),
  ).filter((entry) => !source.includes(`from '${entry}'`));
  assert(unused.length === 0, `tooling/packed/test/entries.ts does not use ${unused.join(', ')}`);
}

export function checkEsm(project) {
  compile(project, 'esm', 'module', { module: 'NodeNext' });
  run(project, './esm/out/entries.js');
}

export function checkCommonJs(project) {
  compile(project, 'cjs', 'commonjs', { module: 'Node16' });
  // Node can require an ES module, which would hide a dependency on one.
  run(project, './cjs/out/entries.js', ['--no-experimental-require-module']);
}

export function checkJest(project) {
  // As ts-jest compiles by default: this resolution does not read `exports`.
  compile(project, 'jest', 'commonjs', {
    module: 'CommonJS',
    moduleResolution: 'Node10',
    esModuleInterop: true,
    skipLibCheck: true,
  });
  project.copy('jest-case.cjs', 'jest/entries.test.js');
  project.run('jest', ['--rootDir', 'jest', '--no-cache', '--no-watchman']);
}

export function checkVite(project) {
  compile(project, 'vite', 'module', {
    module: 'ESNext',
    moduleResolution: 'Bundler',
    noEmit: true,
    skipLibCheck: true,
  });
  project.copy('vite.config.mjs', 'vite/vite.config.mjs');
  project.run('vite', ['build', 'vite']);
  run(project, './vite/dist/entries.js');
}
