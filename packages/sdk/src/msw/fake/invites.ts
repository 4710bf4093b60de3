import type { ResultOf } from '../../wire.js';
import type { MockInvite } from '../options.js';
import { normaliseEmail } from './email.js';
import type { Invite, Person, World } from './model.js';
import { findPerson, isUnproven } from './people.js';
import { randomToken } from './random.js';
import { misuse, Refusal } from './refusal.js';
import { applicationOf } from './tenancy.js';
import { DAY } from './time.js';

interface OpenedInvite {
  invite: Invite;
  intent: ResultOf<'identityGetInviteInfo'>['intent'];
  person: Person | undefined;
}

/** Gives its token. */
export function sendInvite(world: World, given: MockInvite): string {
  const { token = randomToken(), firstName = '', lastName = '', inviterEmail = null } = given;
  const email = normaliseEmail(given.email) ?? misuse(`${given.email} is not an email`);
  const application = applicationOf(world.tenancy, given.application);
  const expiresAt = Date.now() + 7 * DAY;
  const invite: Invite = { application, email, firstName, lastName, inviterEmail, expiresAt };
  if (given.intent === 'password_reset') {
    const person = findPerson(world, application.directory, email);
    if (!person?.memberships.has(application))
      misuse(`${email} is no member of ${application.slug}, so has no password to reset`);
    invite.resetsEpoch = person.epoch;
  }
  world.invites.set(token, invite);
  world.outbox.push({ to: email, kind: 'invite', token });
  return token;
}

/** Spends nothing. The intent follows from who exists by now. */
export function openInvite(world: World, token: string): OpenedInvite {
  const invite = world.invites.get(token);
  if (invite && Date.now() < invite.expiresAt) {
    const person = findPerson(world, invite.application.directory, invite.email);
    if (invite.resetsEpoch === undefined)
      return { invite, person, intent: !person || isUnproven(person) ? 'activate' : 'add_to_app' };
    if (invite.resetsEpoch === person?.epoch) return { invite, person, intent: 'password_reset' };
  }
  throw new Refusal('request.not_found', {
    message: 'This invite is unknown, used, revoked or expired. Ask for a new one',
  });
}
