import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exec } from './exec.mjs';
import { readManifest, rootDir } from './workspace.mjs';

export const binDir = join(rootDir, 'node_modules/.bin');

// Inside node_modules, so that deleting that folder also forgets the install.
const stampFile = join(rootDir, 'node_modules/.canopy-installed');

function fingerprint() {
  return createHash('sha256')
    .update(`${process.platform}-${process.arch}`)
    .update(readFileSync(join(rootDir, 'pnpm-lock.yaml')))
    .update(readFileSync(join(rootDir, 'pnpm-workspace.yaml')))
    .digest('hex');
}

function isInstalled() {
  return (
    // A production-only install keeps the stamp but takes the build tools away.
    existsSync(join(binDir, 'turbo')) &&
    existsSync(stampFile) &&
    readFileSync(stampFile, 'utf8') === fingerprint()
  );
}

/** Installs what the lockfile lists, unless that is done already. npx supplies pnpm. */
export function ensureInstalled() {
  if (isInstalled()) return;
  console.error('Installing dependencies...');
  rmSync(stampFile, { force: true });
  exec(
    'npx',
    [
      '--yes',
      readManifest(rootDir).packageManager,
      'install',
      '--frozen-lockfile',
      // The build tools are needed even under NODE_ENV=production.
      '--prod=false',
      // npm may have filled node_modules first, and nobody is there to confirm replacing it.
      '--config.confirmModulesPurge=false',
    ],
    { cwd: rootDir, quiet: true },
  );
  writeFileSync(stampFile, fingerprint());
}
