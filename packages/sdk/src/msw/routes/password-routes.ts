import { parseEmail } from '../fake/email.js';
import { mailLink, mailNotice } from '../fake/mail.js';
import { checkNewPassword, checkPassword, replacePassword } from '../fake/passwords.js';
import { findPerson } from '../fake/people.js';
import { entranceOf } from '../fake/tenancy.js';
import { EMAIL, ENTRANCE, PASSWORD, TOKEN } from '../http/fields.js';
import { anyone, live } from '../http/guards.js';
import { message, route, type Route } from '../http/route.js';

export const passwordRoutes: Route[] = [
  route('identityForgotPassword', {
    method: 'post',
    path: '/forgot-password',
    guard: anyone,
    body: { ...ENTRANCE, email: EMAIL },
    handle({ world, body }) {
      const { directory } = entranceOf(world.tenancy, body);
      mailLink(world, findPerson(world, directory, parseEmail(body.email)), 'reset_password');
      return message('If an account has this email, a reset link is on its way');
    },
  }),

  route('identityResetPassword', {
    method: 'post',
    path: '/reset-password',
    guard: anyone,
    body: { token: TOKEN, password: PASSWORD },
    handle({ world, body }) {
      const { person } = world.resetLinks.read(body.token.trim());
      checkNewPassword(person.directory, body.password);
      replacePassword(world, person, body.password);
      person.emailVerified = true;
      mailNotice(world, person, 'password_changed');
      return message('Password reset. Sign in with the new one');
    },
  }),

  route('identityChangePassword', {
    method: 'post',
    path: '/change-password',
    guard: live,
    body: { current_password: PASSWORD, new_password: PASSWORD },
    handle({ world, body, session: { id, person } }) {
      checkPassword(person, body.current_password, 'current_password');
      checkNewPassword(person.directory, body.new_password, 'new_password');
      replacePassword(world, person, body.new_password, id);
      mailNotice(world, person, 'password_changed');
      return message('Password changed');
    },
  }),
];
