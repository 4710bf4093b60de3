// The benchmark. docs/performance.md describes it.
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { supervise } from '../services/supervise.mjs';
import { drawChart } from './chart.mjs';
import { login, me, refresh } from './parts/beside-peer.mjs';
import { flood } from './parts/flood.mjs';
import { scale } from './parts/scale.mjs';
import { start } from './parts/start.mjs';
import { verify } from './parts/verify.mjs';
import { Report } from './report.mjs';
import { Servers } from './servers.mjs';

const PARTS = { refresh, me, login, flood, verify, start, scale };
const LIMIT_MINUTES = 60;

function refuse(problem) {
  console.error(`${problem}
Usage: npm run bench -- [${Object.keys(PARTS).join('|')}]... [--rounds N] [--seconds N] [--chart FILE] [--profile FOLDER]`);
  process.exit(2);
}

function readArguments() {
  const text = { type: 'string' };
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { rounds: text, seconds: text, chart: text, profile: text },
  });
  const { rounds = '5', seconds = '5', chart, profile } = values;
  const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) throw new Error(`There is no part named ${unknown}`);
  if (![rounds, seconds].every((value) => /^[1-9]\d?$/.test(value)))
    throw new Error('--rounds and --seconds take a whole number from 1 to 99');
  return {
    parts: positionals.length > 0 ? positionals : Object.keys(PARTS),
    rounds: Number(rounds),
    seconds: Number(seconds),
    chart,
    profile: profile && resolve(profile),
  };
}

async function benchmark(folder, { parts, rounds, seconds, chart, profile }) {
  console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`);
  console.log(`Medians of ${rounds} rounds, after one that warms up`);
  const [report, servers] = [new Report(), new Servers(folder, profile)];
  for (const name of parts) await PARTS[name]({ report, rounds, seconds, servers, folder });
  await servers.finish(report);
  if (chart) writeFileSync(chart, drawChart(report.comparisons));
  // A missed target depends on the machine, and is no failure. A wrong answer is one.
  if (report.errors > 0) throw new Error(`${report.errors} requests got a wrong answer or none`);
  return true;
}

let options;
try {
  options = readArguments();
} catch (error) {
  refuse(error.message);
}
if (process.platform !== 'linux') refuse('The benchmark runs on Linux only');
await supervise('bench', LIMIT_MINUTES, (folder) => benchmark(folder, options));
