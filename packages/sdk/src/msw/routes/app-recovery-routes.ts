import type { BodyOf } from '../../wire.js';
import { parseEmail } from '../fake/email.js';
import { mailNotice } from '../fake/mail.js';
import { checkCode, codeRefused, mailCode } from '../fake/mailed-codes.js';
import type { Application, Person, World } from '../fake/model.js';
import { checkNewPassword, replacePassword } from '../fake/passwords.js';
import { invalidInput } from '../fake/refusal.js';
import { CODE, EMAIL, optional, PASSWORD, TOKEN } from '../http/fields.js';
import { anyone } from '../http/guards.js';
import { appRoute, type Route } from '../http/route.js';

const REQUESTS = [
  [
    'appForgotPassword',
    '/forgot-password',
    'reset_password',
    'If an account exists with that email, a reset code has been sent',
  ],
  [
    'appResendVerification',
    '/resend-verification',
    'verify_email',
    'If an unverified account exists with that email, a verification code has been sent',
  ],
] as const;

/** A link needs no spending: it dies with the password. */
function readReset(
  world: World,
  application: Application,
  { email, code, token }: BodyOf<'appResetPassword'>,
): { person: Person | undefined; spend?: () => void } {
  if (email !== undefined && code !== undefined)
    return checkCode(
      world,
      { purpose: 'reset_password', application, email: parseEmail(email) },
      code,
    );
  if (token === undefined) throw invalidInput('email and code are required, or else token');
  return { person: world.resetLinks.find(token.trim())?.person };
}

export const appRecoveryRoutes: Route[] = [
  ...REQUESTS.map(([operation, path, purpose, message]) =>
    appRoute(operation, {
      method: 'post',
      path,
      guard: anyone,
      body: { email: EMAIL },
      handle({ world, application, body }) {
        mailCode(world, { purpose, application, email: parseEmail(body.email) });
        return { message };
      },
    }),
  ),

  appRoute('appVerifyEmail', {
    method: 'post',
    path: '/verify-email',
    guard: anyone,
    body: { email: EMAIL, code: CODE },
    handle({ world, application, body }) {
      const email = parseEmail(body.email);
      const { person, spend } = checkCode(
        world,
        { purpose: 'verify_email', application, email },
        body.code,
      );
      spend();
      if (person) person.emailVerified = true;
      return { message: 'Email verified successfully' };
    },
  }),

  appRoute('appResetPassword', {
    method: 'post',
    path: '/reset-password',
    guard: anyone,
    body: {
      email: optional(EMAIL),
      code: optional(CODE),
      new_password: optional(PASSWORD),
      token: optional(TOKEN),
      newPassword: optional(PASSWORD),
    },
    handle({ world, application, body }) {
      const field = body.newPassword === undefined ? 'new_password' : 'newPassword';
      const password = body[field];
      if (password === undefined) throw invalidInput('new_password is required');
      const { person, spend } = readReset(world, application, body);
      if (person?.directory !== application.directory)
        throw codeRefused('reset_password', 'invalid');

      checkNewPassword(person.directory, password, field);
      spend?.();
      replacePassword(world, person, password);
      person.emailVerified = true;
      mailNotice(world, person, 'password_changed');
      return { message: 'Password reset successfully' };
    },
  }),
];
