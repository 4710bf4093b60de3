import { openInvite } from '../fake/invites.js';
import { mailNotice } from '../fake/mail.js';
import { checkNewPassword, checkPassword, replacePassword } from '../fake/passwords.js';
import { addPerson } from '../fake/people.js';
import { Refusal } from '../fake/refusal.js';
import { optional, PASSWORD, PERSON_NAME, TOKEN } from '../http/fields.js';
import { anyone } from '../http/guards.js';
import { message, route, type Route } from '../http/route.js';

export const inviteRoutes: Route[] = [
  route('identityGetInviteInfo', {
    method: 'post',
    path: '/invite-info',
    guard: anyone,
    body: { token: TOKEN },
    handle({ world, body }) {
      const { invite, intent } = openInvite(world, body.token.trim());
      return {
        data: {
          email: invite.email,
          intent,
          first_name: invite.firstName,
          last_name: invite.lastName,
          app_name: invite.application.name,
          inviter_email: invite.inviterEmail,
          acceptable: true,
        },
      };
    },
  }),

  route('identityAcceptInvite', {
    method: 'post',
    path: '/accept-invite',
    guard: anyone,
    body: {
      token: TOKEN,
      password: PASSWORD,
      first_name: optional(PERSON_NAME),
      last_name: optional(PERSON_NAME),
    },
    handle({ world, body: { token, password, first_name, last_name } }) {
      const { invite, intent, person: known } = openInvite(world, token.trim());
      const { application, email, firstName, lastName } = invite;
      const { directory } = application;
      if (intent === 'add_to_app') checkPassword(known, password);
      else checkNewPassword(directory, password);
      if (known && !known.active) throw new Refusal('auth.account_deactivated');
      world.invites.delete(token.trim());

      const person = known ?? addPerson(world, { directory, email, password, firstName, lastName });
      person.emailVerified = true;
      person.memberships.add(application);
      if (intent !== 'add_to_app') replacePassword(world, person, password);
      if (intent === 'password_reset') mailNotice(world, person, 'password_changed');
      if (intent === 'activate') {
        person.firstName = first_name ?? (firstName || person.firstName);
        person.lastName = last_name ?? (lastName || person.lastName);
      }
      return message('Invite accepted. You can sign in now');
    },
  }),
];
