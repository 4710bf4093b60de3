// An install from git gets the root package, whose `canopy` command is the server's build. npm reads
// only the root manifest then, so that has to list whatever the server needs at run time.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest, rootDir, serverDir } from './workspace.mjs';

const manifest = { ...readManifest(rootDir), dependencies: readManifest(serverDir).dependencies };
writeFileSync(join(rootDir, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
console.log("Copied the server's dependencies. Run `pnpm install` to update the lockfile.");
