import type { MockIdentity, MockInvite, MockMail } from '../options.js';
import { normaliseCode } from './codes.js';
import { normaliseEmail } from './email.js';
import { sendInvite } from './invites.js';
import type { Tenancy, World } from './model.js';
import { addPerson, findPerson } from './people.js';
import { misuse } from './refusal.js';
import { applicationOf, SHARED } from './tenancy.js';
import { Tickets } from './tickets.js';
import { DAY, HOUR, MINUTE } from './time.js';
import { checkTotpKey, createFactor, newTotpKey } from './totp.js';

/** An identity with its random parts chosen, so that each reset brings back the same person. */
export type SettledIdentity = MockIdentity & { id: string; totpKey: string | undefined };

export function settleIdentity(identity: MockIdentity): SettledIdentity {
  const { id = crypto.randomUUID(), totp = false } = identity;
  if (typeof totp === 'string') return { ...identity, id, totpKey: checkTotpKey(totp) };
  return { ...identity, id, totpKey: totp ? newTotpKey() : undefined };
}

function seedIdentity(world: World, identity: SettledIdentity): void {
  const email = normaliseEmail(identity.email) ?? misuse(`${identity.email} is not an email`);
  const applications = (identity.applications ?? [undefined]).map((slug) =>
    applicationOf(world.tenancy, slug),
  );
  const [directory = SHARED, another] = new Set(applications.map(({ directory }) => directory));
  if (another !== undefined)
    misuse(
      `the Applications of ${email} read different Directories. List the identity once for each`,
    );
  if (findPerson(world, directory, email)) misuse(`${email} is listed twice`);

  const person = addPerson(world, {
    id: identity.id,
    directory,
    email,
    password: identity.password,
    firstName: identity.firstName ?? 'Test',
    lastName: identity.lastName ?? 'Person',
    active: identity.active ?? true,
    emailVerified: identity.emailVerified ?? true,
    memberships: new Set(applications),
  });
  if (identity.totpKey === undefined) return;
  person.factors.push(createFactor(identity.totpKey));
  person.recoveryCodes = new Set(identity.recoveryCodes?.map(normaliseCode));
  person.recoveryCodesGeneration = 1;
}

export function seedWorld(
  tenancy: Tenancy,
  identities: SettledIdentity[],
  invites: MockInvite[],
  outbox: MockMail[],
): World {
  const world: World = {
    tenancy,
    outbox,
    people: [],
    sessions: [],
    accessTokens: new Map(),
    expiredTokensDue: 0,
    invites: new Map(),
    pauses: new Map(),
    browserJar: new Map(),
    preAuths: new Tickets(
      5 * MINUTE,
      'The pre-auth cookie is missing or has expired. Sign in again',
    ),
    challenges: new Tickets(
      10 * MINUTE,
      'The challenge is missing, expired, used or locked after five wrong answers. Sign in again',
    ),
    enrolments: new Tickets(
      5 * MINUTE,
      'The enrollment token is invalid, used, expired or locked. Start again',
    ),
    stepUps: new Tickets(5 * MINUTE, 'The step-up token is invalid or expired'),
    verificationLinks: new Tickets(
      DAY,
      'This verification link is invalid, used or expired. Ask for a new one',
    ),
    mailedCodes: new Map(),
    socialCodes: new Tickets(
      MINUTE,
      'The code is invalid, used or expired, or the code_verifier does not belong to it',
    ),
    resetLinks: new Tickets(HOUR, 'This reset link is invalid, used or expired. Ask for a new one'),
  };
  for (const identity of identities) seedIdentity(world, identity);
  for (const invite of invites) sendInvite(world, invite);
  return world;
}
