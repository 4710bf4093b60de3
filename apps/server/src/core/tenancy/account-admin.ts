import type { Platform } from '../../platform/platform.js';
import type { Audit } from '../audit/audit.js';
import { checkVersion, describeChanges, given, type Versioned } from '../changes.js';
import { doneBy, type Operator } from '../operators/operator.js';
import { Account } from './account.entity.js';
import { parseLinkBaseUrl } from './setting-values.js';
import type { Tenancy } from './tenancy.js';

export type AccountChanges = Partial<Pick<Account, 'name' | 'linkBaseUrl'>> & Versioned;

export class AccountAdmin {
  constructor(
    private readonly parts: Pick<Platform, 'db' | 'clock'> & { tenancy: Tenancy; audit: Audit },
  ) {}

  update(operator: Operator, input: AccountChanges): Promise<Account> {
    const { db, clock, tenancy, audit } = this.parts;
    const { id } = operator.account;
    const changes = given({ name: input.name, linkBaseUrl: parseLinkBaseUrl(input.linkBaseUrl) });

    return tenancy.changing(id, async () => {
      const current = await db.manager.findOneByOrFail(Account, { id });
      checkVersion(current, input);
      const updated = { ...changes, version: current.version + 1, updatedAt: clock.now() };
      await db.manager.update(Account, { id }, updated);
      await audit.record(
        'account.updated',
        doneBy(operator, { type: 'account', id }, describeChanges(changes)),
      );
      return { ...current, ...updated };
    });
  }
}
