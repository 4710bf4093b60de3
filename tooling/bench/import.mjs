// Usage: DATABASE_URL=postgres://… node tooling/bench/import.mjs [COUNT…]
// Times `canopy import` of generated people, each count into a new database beside that of the URL.
import { spawnSync } from 'node:child_process';
import { randomBytes, randomUUID } from 'node:crypto';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';

const CLI = join(import.meta.dirname, '../../apps/server/dist/cli.js');
const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';
const SYLLABLES = 'an be chi da el fa gu ha is jo ka lu mi no or pe ra su ti va'.split(' ');

const word = () =>
  Array.from(randomBytes(3), (byte) => SYLLABLES[byte % SYLLABLES.length]).join('');

/** In no order of id, email or name, as that is the hard case for the indexes. */
function writePeople(file, count) {
  writeFileSync(file, 'id,email,email_verified,first_name,last_name,created_at,password_hash\n');
  for (let start = 0; start < count; start += 10_000) {
    const lines = Array.from({ length: Math.min(10_000, count - start) }, (_, index) => {
      const [first, last] = [word(), word()];
      const createdAt = new Date(Date.now() - Math.random() * 1e11).toISOString();
      const hash = `$2b$10$${randomBytes(27).toString('hex').slice(0, 53)}`;
      return `${randomUUID()},${first}.${last}${start + index}@example.com,true,${first},${last},${createdAt},${hash}\n`;
    });
    appendFileSync(file, lines.join(''));
  }
}

function canopy(env, ...args) {
  const result = spawnSync(process.execPath, ['--import', REPORT_PEAK, CLI, ...args], {
    env,
    encoding: 'utf8',
  });
  if (result.status !== 0)
    throw new Error(`canopy ${args[0]} failed:\n${result.stdout}${result.stderr}`);
  return result;
}

async function measure(admin, count) {
  const name = `canopy_bench_${randomBytes(4).toString('hex')}`;
  const folder = mkdtempSync(join(tmpdir(), 'canopy-bench-'));
  const url = Object.assign(new URL(process.env.DATABASE_URL), { pathname: name });
  const env = { DATABASE_URL: url.href, CANOPY_SECRET: randomBytes(32).toString('hex') };
  await admin.query(`CREATE DATABASE ${name}`);
  try {
    const file = join(folder, 'people.csv');
    writePeople(file, count);
    canopy(env, 'accounts', 'create', '--name', 'Bench', '--email', 'owner@example.com');

    const start = performance.now();
    const { stdout, stderr } = canopy(
      env,
      'import',
      file,
      '--account',
      'bench',
      '--application',
      'bench',
    );
    const seconds = (performance.now() - start) / 1000;
    if (!stdout.startsWith(`${count} created`)) throw new Error(`Not all were imported: ${stdout}`);
    const megabytes = (Number(/peak (\d+)/.exec(stderr)[1]) * 1024) / 1e6;
    console.log(`${count} people: ${seconds.toFixed(1)} s, peak memory ${megabytes.toFixed(0)} MB`);
  } finally {
    await admin.query(`DROP DATABASE ${name} WITH (FORCE)`);
    rmSync(folder, { recursive: true });
  }
}

if (!process.env.DATABASE_URL)
  throw new Error('Set DATABASE_URL to a Postgres where databases may be created');
const counts = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100_000, 1_000_000];
const admin = new pg.Client(process.env.DATABASE_URL);
await admin.connect();
try {
  for (const count of counts) await measure(admin, count);
} finally {
  await admin.end();
}
