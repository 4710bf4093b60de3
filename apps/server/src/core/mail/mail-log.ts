import { IsNull, Not } from 'typeorm';
import type { Platform } from '../../platform/platform.js';
import type { Message } from '../../platform/smtp.js';
import { given } from '../changes.js';
import type { TenantOperator } from '../operators/operator.js';
import { paginate, type Page, type PageRequest } from '../paging.js';
import { normaliseEmail } from '../people/email.js';
import { OutboxRow, type MailStatus } from './outbox.entity.js';

const INBOX_SIZE = 200;

/** What became of mail: its fate for operators, and in dev its words too. */
export class MailLog {
  constructor(private readonly parts: Pick<Platform, 'db' | 'keyring' | 'settings'>) {}

  /** A member sees the Account's mail, and a key its Environment's. */
  list(
    { account, apiKey }: TenantOperator,
    request: PageRequest,
    status: MailStatus | undefined,
  ): Promise<Page<OutboxRow>> {
    const query = this.parts.db.manager.createQueryBuilder(OutboxRow, 'mail').where({
      accountId: account.id,
      recipient: Not(IsNull()),
      ...given({ status, environmentId: apiKey?.environmentId }),
    });
    return paginate(
      query,
      {
        searchIn: 'mail.recipient',
        sorts: { created_at: 'mail.createdAt' },
        tieBreaker: 'mail.id',
      },
      request,
    );
  }

  /** Null in production, where a sent link must not be kept. */
  copyForInbox(id: string, message: Message): Buffer | null {
    const { keyring, settings } = this.parts;
    const keeps = settings.mode === 'dev' || settings.smtpUrl === undefined;
    return keeps ? keyring.seal(`mail-copy:${id}`, JSON.stringify(message)) : null;
  }

  /** Newest first. */
  async inbox(to: string | undefined): Promise<(Message & { createdAt: Date })[]> {
    const { db, keyring } = this.parts;
    const rows = await db.manager.find(OutboxRow, {
      where: { sealedCopy: Not(IsNull()), ...(to && { recipient: normaliseEmail(to) ?? to }) },
      order: { createdAt: 'DESC', id: 'DESC' },
      take: INBOX_SIZE,
    });
    return rows.flatMap(({ id, sealedCopy, createdAt }) =>
      sealedCopy
        ? { ...(JSON.parse(keyring.unseal(`mail-copy:${id}`, sealedCopy)) as Message), createdAt }
        : [],
    );
  }
}
