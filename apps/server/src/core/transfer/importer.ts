import { setImmediate as nextTurn } from 'node:timers/promises';
import { violates } from '../../platform/database/failures.js';
import { newId } from '../../platform/ids.js';
import type { Platform } from '../../platform/platform.js';
import { tenantScope, type Actor, type Audit } from '../audit/audit.js';
import type { Caller } from '../caller.js';
import type { Factors } from '../mfa/factors.js';
import { normaliseEmail } from '../people/email.js';
import type { SocialAccount, SocialLinks } from '../social/links.js';
import { builtIn } from '../social/provider-table.js';
import type { SocialProvider } from '../social/provider.entity.js';
import type { SocialProviders } from '../social/providers.js';
import type { Tenant } from '../tenancy/tenant.js';
import { Admission, type Plan, type RowReport } from './admission.js';
import { newFactorOf, type PortableLink } from './belongings.js';
import { fieldOf, type Field } from './columns.js';
import type { Chunks } from './decode.js';
import { readNewcomer, type Newcomer, type ReadingOptions } from './newcomer.js';
import { FileProblem, RowProblem } from './problems.js';
import type { FirebaseParameters } from './row-password.js';
import { readRows, type Row } from './rows.js';
import { Values } from './values.js';

const BATCH_SIZE = 1000;
const MAX_UNKNOWN_COLUMNS = 200;

/** Who moves people in or out, and for which Application. */
export interface Mover {
  tenant: Tenant;
  actor: Actor;
  caller: Caller | null;
}

export interface ImportOptions {
  dryRun: boolean;
  encoding?: string;
  firebase?: FirebaseParameters;
  /** Called for each row, in the file's order, once its outcome is committed. */
  onRow: (report: RowReport) => void;
}

export interface ImportSummary extends Record<RowReport['outcome'], number> {
  /** Those of `existing` who became members. */
  joined: number;
  /** Columns that held something, which is not imported. */
  unknownColumns: string[];
  /** Why the rest of the file could not be read. */
  stopped: string | null;
}

type Entry = Newcomer | RowReport;

interface Parts extends Pick<Platform, 'db' | 'clock'> {
  factors: Factors;
  socialLinks: SocialLinks;
  socialProviders: SocialProviders;
  audit: Audit;
}

/** Brings people in from a file, a batch at a time. It never changes anyone who exists, so it can be run again. */
export class Importer {
  constructor(private readonly parts: Parts) {}

  async run(mover: Mover, file: Chunks, options: ImportOptions): Promise<ImportSummary> {
    const { db, clock, socialProviders } = this.parts;
    const summary: ImportSummary = {
      created: 0,
      existing: 0,
      failed: 0,
      joined: 0,
      unknownColumns: [],
      stopped: null,
    };
    const admission = new Admission(db, mover.tenant, options.dryRun);
    const providers = await socialProviders.of(mover.tenant.application.id);
    const reading = { now: clock.now(), firebase: options.firebase };
    const fieldFor = columnReader(summary.unknownColumns);

    const settle = async (entries: Entry[]): Promise<void> => {
      const newcomers = entries.filter((entry) => 'person' in entry);
      for (const newcomer of newcomers) noteLostLinks(newcomer, providers);
      const plan = options.dryRun
        ? await admission.plan(newcomers)
        : await this.commit(mover, providers, () => admission.plan(newcomers));
      summary.joined += plan.join.length;
      const planned = plan.reports.values();
      for (const entry of entries) {
        const report = 'person' in entry ? planned.next().value : entry;
        if (!report) continue;
        summary[report.outcome]++;
        options.onRow(report);
      }
    };

    let batch: Entry[] = [];
    // Postgres writes one batch while the next is read.
    let writing: Promise<void> = Promise.resolve();
    try {
      for await (const row of readRows(file, options.encoding)) {
        batch.push(readEntry(row, fieldFor, reading));
        // Lets the batch in flight, and on a server other requests, go on.
        if (batch.length % 50 === 0) await nextTurn();
        if (batch.length < BATCH_SIZE) continue;
        await writing;
        writing = settle(batch);
        writing.catch(() => undefined);
        batch = [];
      }
    } catch (error) {
      await writing;
      if (!(error instanceof FileProblem)) throw error;
      summary.stopped = error.message;
    }
    await writing;
    if (batch.length > 0) await settle(batch);
    return summary;
  }

  /** Imports into one Directory take turns. If a sign-up takes an email meanwhile, the batch is planned again. */
  private async commit(
    mover: Mover,
    providers: SocialProvider[],
    makePlan: () => Promise<Plan>,
    tries = 3,
  ): Promise<Plan> {
    const { db } = this.parts;
    try {
      return await db.exclusively(`import:${mover.tenant.directory.id}`, () =>
        db.unhurried(async () => {
          const plan = await makePlan();
          if (plan.create.length + plan.join.length > 0) await this.write(mover, providers, plan);
          return plan;
        }),
      );
    } catch (error) {
      const lostRace = ['people_email', 'people_external_id', 'people_pkey'].some((index) =>
        violates(error, index),
      );
      if (!lostRace || tries === 1) throw error;
      return this.commit(mover, providers, makePlan, tries - 1);
    }
  }

  private async write(
    { tenant, actor, caller }: Mover,
    providers: SocialProvider[],
    plan: Plan,
  ): Promise<void> {
    const { db, clock, factors, audit } = this.parts;
    const { create, join } = plan;
    const directoryId = tenant.directory.id;
    const people = create.map(({ person }) => person);
    await db.query(
      `INSERT INTO people (id, directory_id, external_id, email, email_verified_at, self_signed_up, password_hash,
         is_active, first_name, last_name, avatar_url, metadata, mfa_since, last_sign_in_at, created_at,
         credential_epoch, updated_at)
       SELECT id, $2, "externalId", email, "emailVerifiedAt", "selfSignedUp", "passwordHash",
         "isActive", "firstName", "lastName", "avatarUrl", metadata, "mfaSince", "lastSignInAt", "createdAt", 0, $3
       FROM json_to_recordset($1) AS p (id uuid, "externalId" text, email text, "emailVerifiedAt" timestamptz,
         "selfSignedUp" boolean, "passwordHash" text, "isActive" boolean, "firstName" text, "lastName" text,
         "avatarUrl" text, metadata jsonb, "mfaSince" timestamptz, "lastSignInAt" timestamptz, "createdAt" timestamptz)`,
      [JSON.stringify(people), directoryId, clock.now()],
    );

    const members = [...people.map(({ id }) => id), ...join];
    await db.query(
      `INSERT INTO memberships (id, person_id, application_id, status, created_at)
       SELECT unnest($1::uuid[]), unnest($2::uuid[]), $3, 'active', $4
       ON CONFLICT (person_id, application_id) DO UPDATE SET environment_ids = NULL
       WHERE memberships.status = 'active'`,
      [members.map(() => newId()), members, tenant.application.id, clock.now()],
    );

    await factors.insertAll(
      create.flatMap(({ person, factors: own }) =>
        own.map((factor) => [person, newFactorOf(factor)] as const),
      ),
    );
    await this.link(directoryId, providers, plan);
    const metadata = { created: create.length, joined: join.length };
    await audit.record('identity.imported', {
      scope: tenantScope(tenant),
      actor,
      resource: { type: 'application', id: tenant.application.id },
      metadata,
      caller,
    });
  }

  private async link(
    directoryId: string,
    providers: SocialProvider[],
    { create, reports }: Plan,
  ): Promise<void> {
    const wanted = create.flatMap(({ where, person, links }) =>
      links.flatMap((link) => {
        const provider = providerOf(link, providers);
        return provider
          ? { where, person, account: { directoryId, provider, subject: link.subject } }
          : [];
      }),
    );
    const made = await this.parts.socialLinks.addAll(
      wanted.map(({ account, person }) => [account, person]),
    );
    for (const { where, person } of wanted) {
      const index = made.indexOf(person.id);
      const report = index < 0 && reports.find((one) => one.where === where);
      if (report)
        report.message = [report.message ?? [], 'A social link is left out: someone else has it']
          .flat()
          .join('. ');
      else made.splice(index, 1);
    }
  }
}

/** Looks each name up once, and notes those that mean nothing here. */
function columnReader(unknown: string[]): (column: string) => Field | undefined {
  const fields = new Map<string, Field | undefined>();
  return (column) => {
    if (fields.has(column)) return fields.get(column);
    const field = fieldOf(column);
    if (unknown.length >= MAX_UNKNOWN_COLUMNS) return field;
    if (!field)
      unknown.push(
        column
          .slice(0, 100)
          .replace(/\p{Cc}/gu, ' ')
          .toWellFormed() || '(no name)',
      );
    fields.set(column, field);
    return field;
  };
}

function readEntry(
  row: Row,
  fieldFor: (column: string) => Field | undefined,
  reading: ReadingOptions,
): Entry {
  const failed = { where: row.where, email: null, outcome: 'failed' } as const;
  if ('problem' in row) return { ...failed, message: row.problem };
  try {
    return readNewcomer(row.where, new Values(row.values, fieldFor), reading);
  } catch (error) {
    if (!(error instanceof RowProblem)) throw error;
    const typed = row.values.find(([column]) => fieldOf(column) === 'email')?.[1];
    return {
      ...failed,
      email: typeof typed === 'string' ? normaliseEmail(typed) : null,
      message: error.message,
    };
  }
}

function providerOf(
  { provider: name, token_url }: PortableLink,
  providers: SocialProvider[],
): SocialAccount['provider'] | undefined {
  if (builtIn(name)) return { id: '', name, urls: null };
  return providers.find((provider) => provider.name === name && provider.urls?.token === token_url);
}

function noteLostLinks({ links, notes }: Newcomer, providers: SocialProvider[]): void {
  for (const link of links.filter((one) => !providerOf(one, providers)))
    notes.push(
      `The link to ${link.provider} is left out: the Application has no such provider with that token_url`,
    );
}
