// Puts into the package the built pages, each asset with a gzipped twin, and the licence of what is bundled.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const target = new URL('../dist/web/', import.meta.url);
cpSync(new URL('../../web/dist/', import.meta.url), target, { recursive: true });

const assets = new URL('assets/', target);
for (const name of readdirSync(assets).filter((file) => !file.endsWith('.gz'))) {
  writeFileSync(new URL(`${name}.gz`, assets), gzipSync(readFileSync(new URL(name, assets))));
}

cpSync(
  new URL('../node_modules/typebox/license', import.meta.url),
  new URL('../dist/LICENSE.typebox', import.meta.url),
);
