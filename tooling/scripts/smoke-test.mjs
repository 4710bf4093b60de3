import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { demoLogin, isRunning, request, waitUntilReady } from './dev-server.mjs';
import { freePort } from './free-port.mjs';

const STOP_TIMEOUT_MS = 30_000;

async function checkSignIn(origin) {
  const response = await demoLogin(origin, 'alex@acme.com');
  const body = await response.text();
  assert(response.ok, `The login answered ${response.status}: ${body}`);
  assert(JSON.parse(body).data?.access_token, `The login gave no access token: ${body}`);
}

async function checkDocs(origin) {
  const response = await request(`${origin}/docs`);
  await response.body?.cancel();
  assert(response.status === 200, `/docs answered ${response.status}`);
}

async function checkShutdown(server) {
  assert(isRunning(server), 'canopy dev ended before it was told to');
  server.kill('SIGTERM');
  const [code, signal] = await once(server, 'exit', {
    signal: AbortSignal.timeout(STOP_TIMEOUT_MS),
  }).catch(() => assert.fail(`canopy dev still ran ${STOP_TIMEOUT_MS / 1000} s after SIGTERM`));
  assert(code === 0, `After SIGTERM, canopy dev ended with ${signal ?? `exit code ${code}`}`);
}

/** Takes the `canopy` installed in `projectDir` through a new user's first minute. */
export async function smokeTest(projectDir) {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const server = spawn(
    join(projectDir, 'node_modules/.bin/canopy'),
    ['dev', '--port', String(port), '--data-dir', join(projectDir, 'data')],
    // Only PATH, so that no setting of the caller's can help or hinder the start.
    { cwd: projectDir, env: { PATH: process.env.PATH }, stdio: ['ignore', 'inherit', 'inherit'] },
  );
  await once(server, 'spawn');
  try {
    await waitUntilReady(server, origin);
    await checkSignIn(origin);
    await checkDocs(origin);
    await checkShutdown(server);
  } finally {
    if (isRunning(server)) {
      server.kill('SIGKILL');
      await once(server, 'exit');
    }
  }
}
