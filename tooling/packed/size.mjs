import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';

const LIMIT_BYTES = 10_000;

export function checkSize(project) {
  project.write('size.mjs', "export * from '@canopy/sdk';");
  const bundle = project.run('esbuild', ['size.mjs', '--bundle', '--minify', '--format=esm']);
  assert(bundle.includes('createCanopyClient'), 'The bundle lacks the client');
  const bytes = gzipSync(bundle).length;
  const figure = `${bytes} bytes minified and gzipped, of ${LIMIT_BYTES} allowed`;
  assert(bytes <= LIMIT_BYTES, figure);
  return figure;
}
