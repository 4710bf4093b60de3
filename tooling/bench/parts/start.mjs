// From starting the process to the first 200 of /readyz.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isReady, isRunning, stop } from '../../scripts/dev-server.mjs';
import { rootDir } from '../../scripts/workspace.mjs';
import { CLI } from '../../services/canopy.mjs';
import { lastingPort } from '../../services/service.mjs';
import { median } from '../figures.mjs';

async function secondsToReady([file, ...args], env) {
  const port = await lastingPort();
  const start = performance.now();
  const options = { cwd: rootDir, env: { ...env, PORT: String(port) }, stdio: 'ignore' };
  const child = spawn(file, args, options);
  const abandon = () => child.kill();
  process.on('exit', abandon);
  while (!(await isReady(`http://127.0.0.1:${port}`))) {
    if (!isRunning(child)) throw new Error(`${args.join(' ')} ended before it was ready`);
    await sleep(20);
  }
  const seconds = (performance.now() - start) / 1000;
  await stop(child);
  process.off('exit', abandon);
  return seconds;
}

async function starts(rounds, command, env) {
  const times = [];
  while (times.length <= rounds) times.push(await secondsToReady(command, env));
  return { first: times[0], later: median(times.slice(1)) };
}

export async function start({ report, rounds, servers, folder }) {
  const { env } = await servers.canopy();
  const serve = await starts(rounds, [process.execPath, CLI, 'serve'], {
    ...env,
    HOST: '127.0.0.1',
  });
  const { PATH, HOME } = process.env;
  const command = ['npm', 'start', '--', '--data-dir', join(folder, 'dev')];
  const dev = await starts(rounds, command, { PATH, HOME });

  console.log('\nTime until ready');
  report.figure('canopy serve', serve.later, { unit: ' s', atMost: 1.5 });
  report.figure('npm start', dev.later, { unit: ' s', atMost: 5 });
  report.figure('npm start, making its database', dev.first, { unit: ' s' });
}
