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

/** Each page, and each file that a page or one of its files names. */
async function checkPages(origin) {
  const pages = ['', 'console', 'sign-in', 'sign-out', 'signed-out', 'account/app_demo'];
  const paths = new Set([...pages, 'verify-email', 'reset-password', 'accept-invite']);
  for (const path of paths) {
    const response = await request(`${origin}/${path}`);
    const text = await response.text();
    assert(response.status === 200, `/${path} answered ${response.status}`);
    for (const [, file] of text.matchAll(/(?:\.\/|assets\/)([\w-]+-[\w-]{8}\.(?:js|css|svg))/g))
      paths.add(`assets/${file}`);
  }
  for (const part of ['console', 'hosted'])
    assert(
      [...paths].some((path) => path.startsWith(`assets/${part}-`)),
      `No page loads the ${part} script`,
    );

  // It answers only once oidc-provider has loaded.
  const { status } = await request(`${origin}/oauth/authorize?client_id=unknown`);
  assert(status === 400, `/oauth/authorize answered ${status}`);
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
    await checkPages(origin);
    await checkShutdown(server);
  } finally {
    if (isRunning(server)) {
      server.kill('SIGKILL');
      await once(server, 'exit');
    }
  }
}
