import { parseEmail } from '../fake/email.js';
import { mailLink } from '../fake/mail.js';
import { checkNewPassword } from '../fake/passwords.js';
import { addPerson, findPerson } from '../fake/people.js';
import { Refusal } from '../fake/refusal.js';
import { entranceOf } from '../fake/tenancy.js';
import { EMAIL, ENTRANCE, PASSWORD, PERSON_NAME, SLUG, TOKEN } from '../http/fields.js';
import { anyone, signedOut } from '../http/guards.js';
import { message, route, type Route } from '../http/route.js';

export const signUpRoutes: Route[] = [
  route('identityRegister', {
    method: 'post',
    path: '/register',
    guard: signedOut,
    status: 202,
    body: {
      ...ENTRANCE,
      application_slug: SLUG,
      email: EMAIL,
      password: PASSWORD,
      first_name: PERSON_NAME,
      last_name: PERSON_NAME,
    },
    handle({ world, body }) {
      const { directory, named } = entranceOf(world.tenancy, body);
      if (!named?.signupEnabled) throw new Refusal('auth.signup_disabled');
      const email = parseEmail(body.email);
      checkNewPassword(directory, body.password);

      const known = findPerson(world, directory, email);
      const person =
        known ??
        addPerson(world, {
          directory,
          email,
          password: body.password,
          firstName: body.first_name,
          lastName: body.last_name,
          emailVerified: false,
          selfSignedUp: true,
          memberships: new Set([named]),
        });
      mailLink(world, person, known ? 'already_signed_up' : 'verify_email');
      return message('Check your email to continue');
    },
  }),

  route('identityVerifyEmail', {
    method: 'post',
    path: '/verify-email',
    guard: anyone,
    body: { token: TOKEN },
    handle({ world, body }) {
      const link = world.verificationLinks.read(body.token.trim());
      world.verificationLinks.spend(link);
      link.person.emailVerified = true;
      return message('Email verified');
    },
  }),

  route('identityResendVerification', {
    method: 'post',
    path: '/resend-verification',
    guard: anyone,
    body: { ...ENTRANCE, email: EMAIL },
    handle({ world, body }) {
      const { directory } = entranceOf(world.tenancy, body);
      mailLink(world, findPerson(world, directory, parseEmail(body.email)), 'verify_email');
      return message('If an unverified account has this email, a verification link is on its way');
    },
  }),
];
