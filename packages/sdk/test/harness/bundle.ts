import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'tsup';

/** The main entry as it is in src/, as one script that defines `Canopy`. */
export async function bundleSdk() {
  const outDir = await mkdtemp(join(tmpdir(), 'canopy-sdk-'));
  try {
    await build({
      config: false,
      entry: [fileURLToPath(new URL('../../src/index.ts', import.meta.url))],
      format: 'iife',
      globalName: 'Canopy',
      platform: 'browser',
      silent: true,
      outDir,
    });
    return await readFile(join(outDir, 'index.global.js'), 'utf8');
  } finally {
    await rm(outDir, { recursive: true });
  }
}
