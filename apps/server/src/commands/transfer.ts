import { SingleBar } from 'cli-progress';
import { once } from 'node:events';
import { open } from 'node:fs/promises';
import { SYSTEM } from '../core/audit/audit.js';
import type { Core } from '../core/core.js';
import type { RowReport } from '../core/transfer/admission.js';
import type { Mover } from '../core/transfer/importer.js';
import { notFound } from '../platform/errors.js';
import { OperatorError, reasonOf } from '../platform/operator-error.js';
import { withCore } from './with-core.js';

interface PlaceFlags {
  account: string;
  application: string;
  dataDir?: string;
}

export interface ImportFlags extends PlaceFlags {
  dryRun?: true;
  encoding?: string;
  firebaseSignerKey?: string;
  firebaseSaltSeparator: string;
  firebaseRounds: string;
  firebaseMemCost: string;
}

export interface ExportFlags extends PlaceFlags {
  format: 'csv' | 'jsonl';
  includeSecrets?: true;
}

function asMover<T>(flags: PlaceFlags, work: (core: Core, mover: Mover) => Promise<T>): Promise<T> {
  return withCore(async (core) => {
    const names = { accountSlug: flags.account, applicationSlug: flags.application };
    const { named: tenant } = await core.tenancy.identityEntrance('direct', names);
    if (!tenant) throw notFound('Application');
    return work(core, { tenant, actor: SYSTEM, caller: null });
  }, flags);
}

/** The file's bytes, with a progress bar where standard error is a terminal. */
async function* withProgress(file: Awaited<ReturnType<typeof open>>): AsyncGenerator<Buffer> {
  const bar = new SingleBar({
    format: '{bar} {percentage}%  {eta_formatted} left',
    clearOnComplete: true,
  });
  bar.start((await file.stat()).size, 0);
  try {
    for await (const chunk of file.createReadStream() as AsyncIterable<Buffer>) {
      bar.increment(chunk.length);
      yield chunk;
    }
  } finally {
    bar.stop();
  }
}

function printRow({ where, email, outcome, message }: RowReport): void {
  if (message === null) return;
  // Takes the progress bar off the line.
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  console.log(
    `${where}${email ? ` (${email})` : ''}: ${outcome === 'failed' ? 'failed' : 'note'}: ${message}`,
  );
}

export async function importPeople(path: string, flags: ImportFlags): Promise<void> {
  const file = await open(path).catch((error: unknown) => {
    throw new OperatorError(`Cannot read ${path}: ${reasonOf(error)}`);
  });
  if ((await file.stat()).isDirectory())
    throw new OperatorError(`${path} is a folder. Name a file`);

  const { firebaseSignerKey: signerKey, firebaseSaltSeparator: saltSeparator, encoding } = flags;
  const costs = { rounds: Number(flags.firebaseRounds), memoryCost: Number(flags.firebaseMemCost) };
  const firebase = signerKey === undefined ? undefined : { signerKey, saltSeparator, ...costs };
  const options = { dryRun: flags.dryRun ?? false, encoding, firebase, onRow: printRow };
  const summary = await asMover(flags, async ({ importer, db }, mover) => {
    const done = await importer.run(mover, withProgress(file), options);
    // The planner should know of them now, and not when autovacuum gets round to it.
    if (!options.dryRun && done.created >= 1000)
      await db.unhurried(() => db.query('ANALYZE people, memberships'));
    return done;
  });

  const { created, existing, joined, failed, unknownColumns, stopped } = summary;
  if (unknownColumns.length > 0)
    console.log(`Unknown columns, not imported: ${unknownColumns.join(', ')}`);
  console.log(
    `${options.dryRun ? 'Dry run, nothing was stored: ' : ''}${created} created, ${existing} existed already` +
      `${joined > 0 ? ` (${joined} of them joined the Application)` : ''}, ${failed} failed`,
  );
  if (stopped) console.error(`Stopped: ${stopped}. See \`canopy import --help\` for the flags.`);
  if (stopped !== null || failed > 0) process.exitCode = 1;
}

export async function exportPeople(flags: ExportFlags): Promise<void> {
  const { format, includeSecrets = false } = flags;
  if (includeSecrets && format === 'csv')
    throw new OperatorError('--include-secrets needs --format jsonl');
  let failure: Error | undefined;
  process.stdout.on('error', (error: Error) => (failure = error));
  const write = async (text: string): Promise<void> => {
    if (!failure && !process.stdout.write(text))
      await once(process.stdout, 'drain').catch(() => undefined);
    if (failure) throw new OperatorError(`The export is incomplete: ${reasonOf(failure)}`);
  };

  const { people, leftOut } = await asMover(flags, ({ exporter }, mover) =>
    exporter.run(mover, { format, includeSecrets, write }),
  );
  console.error(
    `Exported ${people} ${people === 1 ? 'person' : 'people'}. The file holds password hashes: keep it safe.`,
  );
  for (const [what, count] of leftOut) console.error(`Left out: ${count} ${what}`);
  console.error(
    'Never exported: sessions, trusted devices, MFA deadlines, removed members, invites and the audit log.',
  );
}
