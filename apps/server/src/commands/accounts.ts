import { text } from 'node:stream/consumers';
import Type from 'typebox';
import { ENTITIES } from '../core/entities.js';
import { Name, PersonName, Slug } from '../doors/http/schemas.js';
import { createCheck } from '../doors/http/validation.js';
import { systemClock } from '../platform/clock.js';
import { readCommandSettings } from '../platform/config/settings.js';
import { connectPostgres } from '../platform/database/connect.js';
import { createLogger } from '../platform/logger.js';
import { randomToken } from '../platform/secrets/keyring.js';
import { openCore } from '../server.js';

export interface AccountFlags {
  name: string;
  slug?: string;
  application?: string;
  email: string;
  firstName?: string;
  lastName?: string;
  passwordStdin?: true;
}

const checkFlags = createCheck(
  Type.Object({
    '--name': Name,
    '--slug': Type.Optional(Slug),
    '--application': Name,
    '--first-name': PersonName,
    '--last-name': PersonName,
  }),
  'flags',
);

/** The ending meets the portal's rule on kinds of character, whatever the random part holds. */
function generatePassword(): string {
  return `${randomToken().replace(/[-_]/g, '').slice(0, 20)}-Aa1`;
}

export async function createAccount(flags: AccountFlags): Promise<void> {
  const { name, slug, application = name, email, firstName = '', lastName = '' } = flags;
  checkFlags({
    '--name': name,
    '--slug': slug,
    '--application': application,
    '--first-name': firstName,
    '--last-name': lastName,
  });
  const settings = readCommandSettings(process.env);
  const password = flags.passwordStdin
    ? (await text(process.stdin)).replace(/\r?\n$/, '')
    : generatePassword();

  const db = await connectPostgres(settings.databaseUrl, { entities: ENTITIES, poolSize: 1 });
  const { registration } = await openCore({
    settings,
    db,
    clock: systemClock,
    logger: createLogger('warn'),
  });
  const names = { accountName: name, accountSlug: slug, applicationName: application };
  const { tenant, passwordWasSet } = await registration.createForOperator({
    ...names,
    email,
    password,
    firstName,
    lastName,
  });
  await db.close();

  const shown = flags.passwordStdin ? 'the one given' : `${password}  (shown this once)`;
  console.log(`Account      ${tenant.account.slug}
Application  ${tenant.application.slug} (${tenant.application.id})
Owner        ${email}
Password     ${passwordWasSet ? shown : 'unchanged: this portal user existed already'}

Sign in with POST /v1/auth/login.`);
}
