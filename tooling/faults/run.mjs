// The fault run: npm run faults [-- --short]. docs/faults.md describes it.
import { chmodSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { judge } from './checks.mjs';
import { install } from './installation.mjs';
import { Ledger, succeeded } from './ledger.mjs';
import { runScenario } from './scenario.mjs';
import { Service } from './service.mjs';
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

/** Rejects on a signal, on an error that nothing awaits, and when the time is up. */
function interruption() {
  return new Promise((_resolve, reject) => {
    const stop = (reason) => reject(new Error(reason));
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
    process.on('uncaughtException', reject);
    setTimeout(stop, LIMIT_MINUTES * 60_000, `The run took over ${LIMIT_MINUTES} minutes`);
  });
}

const { values } = parseArgs({ options: { short: { type: 'boolean' } } });
// Not under TMPDIR, which the user that Postgres runs as may be unable to enter.
const folder = mkdtempSync('/tmp/canopy-faults.');
chmodSync(folder, 0o755);
// For a service that was started while the others were being stopped.
process.on('exit', () => Service.all.forEach((service) => void service.kill()));

const passed = await Promise.race([
  faultRun(folder, values.short ? PHASE_MS.short : PHASE_MS.full),
  interruption(),
]).catch((error) => {
  console.error(`\nFAIL  ${error.message}`);
  return false;
});

await Promise.all(Service.all.map((service) => service.kill()));
const litter = passed ? ['.'] : readdirSync(folder).filter((name) => !name.endsWith('.log'));
for (const name of litter) rmSync(join(folder, name), { recursive: true, force: true });
if (!passed) console.error(`The logs are in ${folder}`);
process.exit(passed ? 0 : 1);
