import { EventEmitter } from 'node:events';
import { CanopyError } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import { Table } from '../../platform/database/table.js';
import type { Platform } from '../../platform/platform.js';
import type { Caller } from '../caller.js';
import type { Door } from '../door.js';
import type { Members } from '../members/members.js';
import type { Person } from '../people/person.entity.js';
import type { Principal } from '../sessions/authenticator.js';
import type { Entrance, Tenant } from '../tenancy/tenant.js';
import { ACTIONS, type AuditAction } from './actions.js';
import { AuditEvent, type ActorType } from './audit-event.entity.js';

export interface Actor {
  type: ActorType;
  id: string | null;
  label: string | null;
}

export interface TenantScope {
  accountId: string;
  applicationId?: string | null;
  environmentId?: string | null;
}

/** Whose log gets an event. One about a portal user goes to each of their Accounts. */
export type AuditScope = TenantScope | { portalUserId: string | null };

export interface AuditEntry {
  scope: AuditScope;
  actor: Actor;
  resource?: { type: string; id: string };
  /** Shown to admins as it is, so its keys are snake_case. Never a password, token or link. */
  metadata?: object;
  /** Null when no request caused it. */
  caller: Caller | null;
}

// Matches nobody. Asking for it makes an unknown email cost what a known one does.
const NOBODY = '00000000-0000-0000-0000-000000000000';

export const SYSTEM: Actor = { type: 'system', id: null, label: null };

export function personActor(door: Door, { id, email }: Pick<Person, 'id' | 'email'>): Actor {
  return { type: door === 'portal' ? 'user' : 'identity', id, label: email };
}

export function tenantScope({ account, application, environment }: Tenant): TenantScope {
  return { accountId: account.id, applicationId: application.id, environmentId: environment.id };
}

/** The entry for what someone did to their own account. */
export function ownEntry(
  door: Door,
  person: Person,
  scope: AuditScope,
  caller: Caller,
): AuditEntry {
  const actor = personActor(door, person);
  return { scope, actor, resource: { type: actor.type, id: person.id }, caller };
}

/** The same for someone who is signed in. A change to a portal user concerns each of their Accounts. */
export function principalEntry({ door, person, tenant, caller }: Principal): AuditEntry {
  return ownEntry(
    door,
    person,
    door === 'portal' ? { portalUserId: person.id } : tenantScope(tenant),
    caller,
  );
}

/** The narrowest scope that is certain before an Application is chosen. */
export function entranceScope(entrance: Entrance, person: Person | null): AuditScope {
  if (entrance.door === 'portal') return { portalUserId: person?.id ?? null };
  const [only, another] = entrance.tenants;
  return only && !another ? tenantScope(only) : { accountId: entrance.account.id };
}

/** The audit log's write side. An event joins the transaction of the change that it records. */
export class Audit extends EventEmitter<{ recorded: [AuditAction] }> {
  private readonly table: Table<AuditEvent>;

  constructor(private readonly parts: Pick<Platform, 'db' | 'clock'> & { members: Members }) {
    super();
    this.table = new Table(parts.db, AuditEvent);
  }

  async record(
    action: AuditAction,
    { scope, actor, resource, metadata, caller }: AuditEntry,
  ): Promise<void> {
    const [category, outcome, severity] = ACTIONS[action];
    const events = (await this.resolve(scope)).map((where): AuditEvent => ({
      id: newId(),
      accountId: where?.accountId ?? null,
      applicationId: where?.applicationId ?? null,
      environmentId: where?.environmentId ?? null,
      actorType: actor.type,
      actorId: actor.id,
      actorLabel: actor.label,
      action,
      category,
      severity,
      outcome,
      resourceType: resource?.type ?? null,
      resourceId: resource?.id ?? null,
      metadata: metadata ?? {},
      ipAddress: caller?.address ?? null,
      userAgent: caller?.userAgent ?? null,
      correlationId: caller?.requestId ?? null,
      createdAt: this.parts.clock.now(),
    }));
    const [only, another] = events;
    // Several, for a portal user's Accounts, are still one statement.
    if (only && !another) await this.table.insert(only);
    else await this.parts.db.manager.insert(AuditEvent, events);
    await this.parts.db.afterCommit(() => void this.emit('recorded', action));
  }

  /** Records `action`, with the reason, if `work` is refused. Call it outside the transaction that fails. */
  async recordingRefusal<T>(
    action: AuditAction,
    entry: AuditEntry,
    work: () => Promise<T>,
  ): Promise<T> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof CanopyError && error.status < 500) {
        await this.record(action, {
          ...entry,
          metadata: { ...entry.metadata, reason: error.code },
        });
      }
      throw error;
    }
  }

  private async resolve(scope: AuditScope): Promise<(TenantScope | null)[]> {
    if ('accountId' in scope) return [scope];
    const accountIds = await this.parts.members.accountIdsOf(scope.portalUserId ?? NOBODY);
    return accountIds.length > 0 ? accountIds.map((accountId) => ({ accountId })) : [null];
  }
}
