import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';

const LIMIT_BYTES = 10_000;

const CLIENTS = ['createCanopyClient', 'createAppClient'];

function bundleOf(project, names) {
  project.write('size.mjs', `export ${names} from '@canopy/sdk';`);
  return project.run('esbuild', ['size.mjs', '--bundle', '--minify', '--format=esm']);
}

/** The limit is for the whole entry. An app that imports one client ships less. */
export function checkSize(project) {
  const bundle = bundleOf(project, '*');
  for (const name of CLIENTS) assert(bundle.includes(name), `The bundle lacks ${name}`);
  const bytes = gzipSync(bundle).length;
  const alone = CLIENTS.map(
    (name) => `${name} alone ${gzipSync(bundleOf(project, `{ ${name}, CanopyError }`)).length}`,
  );
  const figure = `${bytes} bytes minified and gzipped, of ${LIMIT_BYTES} allowed (${alone.join(', ')})`;
  assert(bytes <= LIMIT_BYTES, figure);
  return figure;
}
