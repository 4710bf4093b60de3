// The same sources, test/entries.ts and test/mock.ts, as four kinds of project compile and load them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest, rootDir } from '../scripts/workspace.mjs';
import { PACKAGES } from './project.mjs';

const SOURCES = ['entries', 'mock'];

function compile(project, folder, type, options, sources = SOURCES) {
  project.write(`${folder}/package.json`, { type });
  for (const name of sources) project.copy(`${name}.ts`, `${folder}/${name}.ts`);
  project.compile(folder, { types: [], ...options });
}

function run(project, file, nodeFlags = []) {
  project.copy('run-entries.mjs');
  project.run('node', [...nodeFlags, 'run-entries.mjs', file]);
}

export function checkEveryEntryIsUsed(project) {
  const source = SOURCES.map((name) =>
    readFileSync(new URL(`test/${name}.ts`, import.meta.url), 'utf8'),
  ).join('');
  const unused = PACKAGES.flatMap((name) =>
    Object.keys(readManifest(project.path('node_modules/@canopy', name)).exports)
      .filter((entry) => entry !== './package.json')
      .map((entry) => `@canopy/${name}${entry.slice(1)}`),
  ).filter((entry) => !source.includes(`from '${entry}'`));
  assert(unused.length === 0, `tooling/packed/test does not use ${unused.join(', ')}`);
}

export function checkEsm(project) {
  compile(project, 'esm', 'module', { module: 'NodeNext' });
  for (const name of SOURCES) run(project, `./esm/out/${name}.js`);
}

export function checkCommonJs(project) {
  compile(project, 'cjs', 'commonjs', { module: 'Node16' }, ['entries']);
  // Node can require an ES module, which would hide a dependency on one.
  run(project, './cjs/out/entries.js', ['--no-experimental-require-module']);

  // msw's own declarations import an ES module from CommonJS.
  compile(project, 'cjs', 'commonjs', { module: 'Node16', skipLibCheck: true });
  run(project, './cjs/out/mock.js');
}

export function checkJest(project) {
  // As ts-jest compiles by default: this resolution does not read `exports`.
  compile(project, 'jest', 'commonjs', {
    module: 'CommonJS',
    moduleResolution: 'Node10',
    esModuleInterop: true,
    skipLibCheck: true,
  });
  for (const name of SOURCES) project.copy('jest-case.cjs', `jest/${name}.test.js`);
  const flags = ['--no-cache', '--no-watchman'];
  project.run('jest', ['entries.test', ...flags]);

  // Only msw needs a configuration, and it is the one that the manual gives.
  const manual = readFileSync(join(rootDir, 'docs/testing.md'), 'utf8');
  const [, config] = /^```json\n(.*?)^```$/ms.exec(manual);
  project.run('jest', ['mock.test', '--config', config.trim(), ...flags]);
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
  for (const name of SOURCES) run(project, `./vite/dist/${name}.js`);
}
