// Compiles and runs each `ts` and `tsx` block of a page as a module of its own. In a block,
// `console.log(…); // text` promises that line of output.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rootDir } from '../scripts/workspace.mjs';
import { resetThrottles } from './demo.mjs';

function snippetsOf(name, page) {
  const blocks = [...readFileSync(page, 'utf8').matchAll(/^```(tsx?)\n(.*?)^```$/gms)];
  assert(blocks.length > 0, `${page} has no snippet`);
  return blocks.map(([, language, code], index) => ({
    id: `${name}-${index + 1}`,
    language,
    code,
  }));
}

export async function checkSnippets(project, baseUrl) {
  const snippets = [
    ...snippetsOf('sdk-readme', project.path('node_modules/@canopy/sdk/README.md')),
    ...snippetsOf('verify-readme', project.path('node_modules/@canopy/verify/README.md')),
    ...snippetsOf('sdk-manual', join(rootDir, 'docs/sdk.md')),
    ...snippetsOf('testing-manual', join(rootDir, 'docs/testing.md')),
  ];
  for (const { id, language, code } of snippets)
    project.write(`snippets/${id}.${language}`, code.replaceAll('http://localhost:4000', baseUrl));
  project.write('snippets/package.json', { type: 'module' });
  project.copy('snippet-scope.d.ts', 'snippets/scope.d.ts');
  project.copy('run-snippet.mjs');
  project.compile('snippets', {
    module: 'NodeNext',
    jsx: 'react-jsx',
    noUncheckedIndexedAccess: true,
    skipLibCheck: true,
  });

  for (const { id, code } of snippets) {
    await resetThrottles(baseUrl);
    const printed = project.run('node', ['run-snippet.mjs', `./snippets/out/${id}.js`]);
    const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*\n)/g)].map(([, line]) => line);
    assert.equal(printed, promised.join(''), `${id} printed something else:\n${printed}`);
  }
  return `${snippets.length} of them`;
}
