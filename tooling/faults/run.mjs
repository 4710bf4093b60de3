// The fault run: npm run faults [-- --short]. docs/faults.md describes it.
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { supervise } from '../services/supervise.mjs';
import { judge } from './checks.mjs';
import { install } from './installation.mjs';
import { Ledger, succeeded } from './ledger.mjs';
import { runScenario } from './scenario.mjs';
import { LIVE_FOR_MS, Traffic } from './traffic.mjs';

// Eight phases make a minute.
const PHASE_MS = { full: 7500, short: 1000 };
const LIMIT_MINUTES = 20;

function printRow(name, ...cells) {
  console.log(name.padEnd(36) + cells.map((cell) => String(cell).padStart(10)).join(''));
}

function printPhase(ledger, { name, start, end }) {
  const requests = ledger.requests.filter((entry) => entry.end >= start && entry.end <= end);
  const served = requests.filter(succeeded).length;
  const unavailable = requests.filter(({ status }) => status === 503).length;
  const other = requests.length - served - unavailable;
  printRow(name, ((end - start) / 1000).toFixed(1), served, unavailable, other);
}

async function faultRun(folder, phaseMs) {
  console.log('Starting Postgres, Redis and two nodes on loopback\n');
  const installation = await install(folder);
  const ledger = new Ledger();
  const traffic = new Traffic(installation, ledger);
  await traffic.start();

  const phases = [];
  printRow('Phase', 'Seconds', '2xx', '503', 'Other');
  const onPhase = (phase) => {
    phases.push(phase);
    printPhase(ledger, phase);
  };
  await runScenario({ installation, traffic, ledger, phaseMs, onPhase });

  await traffic.stop();
  const [lostWrites] = await Promise.all([traffic.lostWrites(), sleep(LIVE_FOR_MS + 100)]);
  await traffic.probeRevoked();
  await traffic.probeRefreshTokens();

  console.log();
  const checks = judge({ installation, traffic, ledger, phases, lostWrites });
  for (const { promise, seen, failures } of checks) {
    console.log(`${failures.length > 0 ? 'FAIL' : 'ok  '}  ${promise} (${seen})`);
    for (const failure of failures.slice(0, 10)) console.log(`        ${failure}`);
  }
  return checks.every(({ failures }) => failures.length === 0);
}

const { values } = parseArgs({ options: { short: { type: 'boolean' } } });
await supervise('faults', LIMIT_MINUTES, (folder) =>
  faultRun(folder, values.short ? PHASE_MS.short : PHASE_MS.full),
);
