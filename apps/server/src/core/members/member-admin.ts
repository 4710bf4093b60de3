import type { SelectQueryBuilder } from 'typeorm';
import { conflict, notFound } from '../../platform/errors.js';
import { isUuid } from '../../platform/ids.js';
import type { Platform } from '../../platform/platform.js';
import type { AuditAction } from '../audit/actions.js';
import type { Audit } from '../audit/audit.js';
import type { Invites } from '../invites/invites.js';
import { demand, doneBy, type Operator } from '../operators/operator.js';
import { paginate, type Page, type PageRequest } from '../paging.js';
import { PERSON_LISTING, type PersonSort } from '../people/listing.js';
import { Person } from '../people/person.entity.js';
import type { SessionStore } from '../sessions/session-store.js';
import type { Tenancy } from '../tenancy/tenancy.js';
import { Member } from './member.entity.js';
import type { Members } from './members.js';
import { PERMISSIONS, type Role } from './roles.js';

export type PortalUser = Person & { member: Member };

interface Parts extends Pick<Platform, 'db'> {
  tenancy: Tenancy;
  members: Members;
  invites: Invites;
  sessionStore: SessionStore;
  audit: Audit;
}

/** An Account's members, by the ids of their portal users. */
export class MemberAdmin {
  constructor(private readonly parts: Parts) {}

  list(operator: Operator, request: PageRequest<PersonSort>): Promise<Page<PortalUser>> {
    const sorts = { ...PERSON_LISTING.sorts, created_at: 'member.createdAt' };
    return paginate(this.select(operator), { ...PERSON_LISTING, sorts }, request);
  }

  async get(operator: Operator, id: string): Promise<PortalUser> {
    const user = isUuid(id)
      ? await this.select(operator).andWhere('person.id = :id', { id }).getOne()
      : null;
    if (!user) throw notFound('Member');
    return user;
  }

  changeRole(operator: Operator, id: string, role: Role): Promise<PortalUser> {
    const { db, invites } = this.parts;
    return this.change(operator, id, role, async (user) => {
      await db.manager.update(
        Member,
        { personId: user.id, accountId: operator.account.id },
        { role },
      );
      await invites.revokeBeyond(operator, user.id, PERMISSIONS[role]);
      await this.record('member.role_changed', operator, user, {
        from: user.member.role,
        to: role,
      });
      return { ...user, member: { ...user.member, role } };
    });
  }

  remove(operator: Operator, id: string): Promise<void> {
    const { db, invites, sessionStore } = this.parts;
    return this.change(operator, id, null, async (user) => {
      const place = { personId: user.id, accountId: operator.account.id };
      await db.manager.delete(Member, place);
      await sessionStore.revoke(place);
      await invites.orphan(operator, user.id);
      await this.record('member.removed', operator, user, { role: user.member.role });
    });
  }

  /** One change at a time in an Account, so that two owners cannot each remove the other. */
  private change<T>(
    operator: Operator,
    id: string,
    role: Role | null,
    work: (user: PortalUser) => Promise<T>,
  ): Promise<T> {
    const { db, tenancy, members } = this.parts;
    const accountId = operator.account.id;
    return tenancy.changing(accountId, async () => {
      const user = await this.get(operator, id);
      const permissions = await members.permissionsOf(operator.actor.id, accountId);
      demand(
        { ...operator, permissions },
        ...new Set([
          'member.manage' as const,
          ...PERMISSIONS[user.member.role],
          ...(role ? PERMISSIONS[role] : []),
        ]),
      );

      const losesAnOwner = user.member.role === 'owner' && role !== 'owner';
      if (losesAnOwner && (await db.manager.countBy(Member, { accountId, role: 'owner' })) === 1) {
        throw conflict('An Account must keep an owner. Make someone else an owner first');
      }
      return work(user);
    });
  }

  private select({ account }: Operator): SelectQueryBuilder<PortalUser> {
    return this.parts.db.manager
      .createQueryBuilder<PortalUser>(Person, 'person')
      .innerJoinAndMapOne('person.member', Member, 'member', 'member.personId = person.id')
      .where('member.accountId = :accountId', { accountId: account.id });
  }

  private record(
    action: AuditAction,
    operator: Operator,
    { id, email }: PortalUser,
    metadata: object,
  ): Promise<void> {
    return this.parts.audit.record(
      action,
      doneBy(operator, { type: 'user', id }, { email, ...metadata }),
    );
  }
}
