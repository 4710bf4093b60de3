import { createHash } from 'node:crypto';
import type { Database } from '../../platform/database/database.js';
import { newId } from '../../platform/ids.js';
import type { Person } from '../people/person.entity.js';
import type { Tenant } from '../tenancy/tenant.js';
import type { PortableFactor } from './belongings.js';
import type { Newcomer } from './newcomer.js';

export interface RowReport {
  where: string;
  email: string | null;
  outcome: 'created' | 'existing' | 'failed';
  /** Why it failed, or what was left out. */
  message: string | null;
}

/** What is to be done with a batch of rows. */
export interface Plan {
  create: Newcomer[];
  /** People of the Directory who are yet to be members. */
  join: string[];
  reports: RowReport[];
}

type Known = Pick<Person, 'id' | 'directoryId' | 'email' | 'externalId'> & {
  isUnproven: boolean;
  hasMembership: boolean;
};

function keysOf({ person, keepsId, factors }: Newcomer): string[] {
  return [
    ...(person.email === null ? [] : [`email:${person.email}`]),
    ...(keepsId ? [`id:${person.id}`] : []),
    ...(person.externalId === null ? [] : [`external:${person.externalId}`]),
    ...credentialsOf(factors).map((id) => `credential:${id}`),
  ];
}

function credentialsOf(factors: PortableFactor[]): string[] {
  return factors.flatMap((factor) => (factor.type === 'webauthn' ? factor.credential_id : []));
}

/** Decides, for one import, which rows are new people. It changes nothing. */
export class Admission {
  // A dry run stores nothing, so only this tells it of earlier batches. Numbers keep a million rows small.
  private readonly remembered = new Set<number>();

  constructor(
    private readonly db: Database,
    private readonly tenant: Tenant,
    private readonly isDryRun: boolean,
  ) {}

  async plan(batch: Newcomer[]): Promise<Plan> {
    const { directory } = this.tenant;
    const taken = await this.takenCredentials(batch);
    const known = new Map<string, Known>();
    for (const person of await this.lookUp(batch)) {
      known.set(`id:${person.id}`, person);
      if (person.directoryId !== directory.id) continue;
      known
        .set(`email:${person.email ?? ''}`, person)
        .set(`external:${person.externalId ?? ''}`, person);
    }

    const plan: Plan = { create: [], join: [], reports: [] };
    const seen = new Set<string>();
    const isSeen = (key: string): boolean =>
      seen.has(key) || (this.isDryRun && this.remembered.has(fingerprint(key)));

    for (const newcomer of batch) {
      const { where, person, notes } = newcomer;
      const report = (outcome: RowReport['outcome'], message: string | null = null): void => {
        plan.reports.push({ where, email: person.email, outcome, message });
      };
      const ownKeys = keysOf(newcomer);
      if ((known.get(`id:${person.id}`)?.directoryId ?? directory.id) !== directory.id) {
        notes.push(
          'The id is in use in another Directory, so it became the external_id of a new one',
        );
        Object.assign(person, { externalId: person.externalId ?? person.id, id: newId() });
        newcomer.keepsId = false;
      }

      // The first key says who it is: the email, or for someone with none their id.
      const [identity = '', ...others] = newcomer.keepsId ? ownKeys : keysOf(newcomer);
      const existing = known.get(identity);
      if (existing?.isUnproven && !existing.hasMembership && existing.id !== person.id) {
        report(
          'failed',
          'An unverified sign-up from elsewhere holds this email. Verify or erase it first',
        );
      } else if (existing ?? isSeen(identity)) {
        if (existing && !existing.hasMembership && !plan.join.includes(existing.id))
          plan.join.push(existing.id);
        report('existing');
      } else if (others.some((key) => known.has(key) || taken.has(key) || isSeen(key))) {
        report('failed', 'Someone with another email has this id, external_id or security key');
      } else {
        for (const key of [identity, ...others]) {
          seen.add(key);
          if (this.isDryRun) this.remembered.add(fingerprint(key));
        }
        plan.create.push(newcomer);
        report('created', notes.join('. ') || null);
      }
    }
    return plan;
  }

  private lookUp(batch: Newcomer[]): Promise<Known[]> {
    const { directory, application } = this.tenant;
    const people = batch.map(({ person }) => person);
    const ids = batch.flatMap(({ person, keepsId }) => (keepsId ? person.id : []));
    const externalIds = [...people.flatMap(({ externalId }) => externalId ?? []), ...ids];
    // One index probe for each value, whatever the statistics say of a table that is being filled.
    return this.db.query<Known>(
      `SELECT p.id, p.directory_id, p.email, p.external_id,
         p.self_signed_up AND p.email_verified_at IS NULL AS is_unproven,
         (SELECT true FROM memberships WHERE person_id = p.id AND application_id = $2
            AND (status = 'removed' OR environment_ids IS NULL)) IS TRUE AS has_membership
       FROM (
         SELECT q.* FROM unnest($3::text[]) v, LATERAL (SELECT * FROM people WHERE directory_id = $1 AND email = v LIMIT 1) q
         UNION ALL
         SELECT q.* FROM unnest($4::uuid[]) v, LATERAL (SELECT * FROM people WHERE id = v LIMIT 1) q
         UNION ALL
         SELECT q.* FROM unnest($5::text[]) v, LATERAL (SELECT * FROM people WHERE directory_id = $1 AND external_id = v LIMIT 1) q
       ) p`,
      [directory.id, application.id, people.flatMap(({ email }) => email ?? []), ids, externalIds],
    );
  }

  private async takenCredentials(batch: Newcomer[]): Promise<Set<string>> {
    const rows = await this.db.query<{ credentialId: string }>(
      'SELECT credential_id FROM factors WHERE credential_id = ANY($1)',
      [batch.flatMap(({ factors }) => credentialsOf(factors))],
    );
    return new Set(rows.map(({ credentialId }) => `credential:${credentialId}`));
  }
}

function fingerprint(key: string): number {
  return createHash('sha256').update(key).digest().readUIntBE(0, 6);
}
