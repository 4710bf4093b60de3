import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readFileSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { clearThrottles, demoAccountId, stop, waitUntilReady } from '../scripts/dev-server.mjs';
import { freePort } from '../scripts/free-port.mjs';
import { serverDir } from '../scripts/workspace.mjs';

/** Runs `work` beside a new `canopy dev`, whose facts the project's code reads from demo.json. */
export async function withDemo(project, work) {
  const port = await freePort();
  const baseUrl = `http://localhost:${port}`;
  // A file, because nothing would drain a pipe while a check blocks this process.
  const log = project.path('canopy.log');
  const server = spawn(
    process.execPath,
    [join(serverDir, 'dist/cli.js'), 'dev', '--port', String(port)],
    { cwd: project.dir, env: {}, stdio: ['ignore', openSync(log, 'w'), 'inherit'] },
  );
  try {
    await waitUntilReady(server, baseUrl);
    const accountId = await demoAccountId(baseUrl);
    const [apiKey] = /cnpy_\S+/.exec(readFileSync(log, 'utf8')) ?? [];
    assert(apiKey, 'canopy dev printed no API key');
    project.write('demo.json', { baseUrl, accountId, apiKey });
    await work(baseUrl);
  } finally {
    await stop(server);
  }
}

/** A check blocks this process. If the server closed an idle connection meanwhile, that must be seen first. */
export async function resetThrottles(baseUrl) {
  await sleep(100);
  await clearThrottles(baseUrl);
}
