import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { startIssuer } from './issuer.js';

const BUILT = new URL('../dist/index.js', import.meta.url).href;

test('a process that verifies once is left with no timer, and exits by itself', async () => {
  const issuer = await startIssuer();
  const script = `
    const [built, issuer, token] = process.argv.slice(1);
    const { createVerifier } = await import(built);
    const { sub } = await createVerifier({ issuer, applicationId: 'app_shop' }).verify(token);
    console.log(sub, process.getActiveResourcesInfo().includes('Timeout'));`;

  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--input-type=module', '--eval', script, BUILT, issuer.url, await issuer.mint()],
    { env: {}, timeout: 60_000 },
  );
  expect(stdout).toBe('alex false\n');
});
