// Serves the example on loopback, against a `canopy dev` that it starts unless one is running.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { createVerifier } from '@canopy/verify';
import { createServer as createVite, runnerImport } from 'vite';
import {
  DEMO,
  demoAccountId,
  isReady,
  stop,
  waitUntilReady,
} from '../../tooling/scripts/dev-server.mjs';
import { rootDir, serverDir } from '../../tooling/scripts/workspace.mjs';

const started = [];
let stopping;

function stopAll(exitCode) {
  stopping ??= Promise.all(started.map(stop)).then(() => process.exit(exitCode));
}

async function listen(port) {
  const server = createServer().listen(Number(port), '127.0.0.1');
  await once(server, 'listening').catch((error) => {
    throw new Error(`${error.message}. Choose another port: npm run example -- --port 5174`);
  });
  return server;
}

async function findOrStartCanopy(port) {
  const url = `http://localhost:${Number(port)}`;
  if (await isReady(url)) return url;
  console.log('Starting canopy dev...');
  const canopy = spawn(process.execPath, [join(serverDir, 'dist/cli.js'), 'dev', '--port', port], {
    cwd: rootDir,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  started.push(canopy);
  await waitUntilReady(canopy, url);
  return url;
}

async function serve(server, canopyUrl) {
  const verifier = createVerifier({ issuer: canopyUrl, accountId: await demoAccountId(canopyUrl) });
  const { module: backend } = await runnerImport(join(import.meta.dirname, 'backend/app.ts'));

  process.env.VITE_CANOPY_URL = canopyUrl;
  const frontend = await createVite({
    root: import.meta.dirname,
    // Given no server, hot reloading would open a port of its own on every interface.
    server: { middlewareMode: true, hmr: { server } },
  });
  server.on('request', backend.createApp(verifier).use(frontend.middlewares));
}

// The handlers stay: under npm, one Ctrl-C arrives twice.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stopAll(0));
process.on('exit', () => started.forEach((child) => child.kill()));

try {
  const { values } = parseArgs({
    options: {
      port: { type: 'string', default: '5173' },
      'canopy-port': { type: 'string', default: '4000' },
    },
  });
  const server = await listen(values.port);
  const canopyUrl = await findOrStartCanopy(values['canopy-port']);
  await serve(server, canopyUrl);
  console.log(`
The example is running at http://localhost:${server.address().port}

  Canopy    ${canopyUrl}${started.length === 0 ? ' (already running)' : ''}
  People    alex@acme.com, sam@acme.com (picker), mia@acme.com (TOTP code)
  Password  ${DEMO.password}
`);
} catch (error) {
  if (!stopping) console.error(error.message);
  stopAll(1);
}
