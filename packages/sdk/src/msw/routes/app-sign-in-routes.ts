import { base64url } from 'jose';
import { parseEmail } from '../fake/email.js';
import { checkCode, mailCode, type CodeAddress } from '../fake/mailed-codes.js';
import type { Application, Proof } from '../fake/model.js';
import { checkNewPassword, hasPassword } from '../fake/passwords.js';
import { findPerson } from '../fake/people.js';
import { Refusal } from '../fake/refusal.js';
import { admit, checkSignUpIsOn, ownerOf } from '../fake/sign-up.js';
import { CODE, EMAIL, optional, PASSWORD, PERSON_NAME, TOKEN } from '../http/fields.js';
import { anyone } from '../http/guards.js';
import { appRoute, type Route } from '../http/route.js';
import { enterAtApp, finishAtApp, presentUser } from './app-steps.js';
import { ANSWER_FIELDS, answerChallenge } from './challenge-routes.js';

const BY_PASSWORD: Proof = { door: 'app', method: 'password' };

const CHALLENGE_ROUTES = [
  ['appAnswerWithTotp', 'totp', 'totp'],
  ['appAnswerWithRecoveryCode', 'recovery-code', 'recovery_code'],
  ['appAnswerWithEmailCode', 'email-otp/verify', 'email_otp'],
] as const;

function signInAddress(application: Application, typedEmail: string): CodeAddress {
  const email = parseEmail(typedEmail);
  if (!application.emailCodeSignIn) throw new Refusal('auth.method_not_enabled');
  return { purpose: 'sign_in_code', application, email };
}

async function challengeOf(verifier: string | undefined): Promise<string | null> {
  if (verifier === undefined) return null;
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(verifier));
  return base64url.encode(new Uint8Array(digest));
}

export const appSignInRoutes: Route[] = [
  appRoute('appSignUp', {
    method: 'post',
    path: '/signup',
    guard: anyone,
    status: 201,
    body: {
      email: EMAIL,
      password: PASSWORD,
      display_name: optional({ ...PERSON_NAME, max: 200 }),
    },
    async handle(call) {
      const { world, application, body } = call;
      checkSignUpIsOn(application);
      const email = parseEmail(body.email);
      checkNewPassword(application.directory, body.password);
      if (findPerson(world, application.directory, email)) throw new Refusal('auth.email_taken');

      const person = admit(world, application, {
        email,
        password: body.password,
        displayName: body.display_name,
        emailVerified: false,
        selfSignedUp: true,
      });
      mailCode(world, { purpose: 'verify_email', application, email });
      const message = 'Signed up. A verification code is on its way';
      try {
        return {
          ...(await enterAtApp(call, { person, application, proof: BY_PASSWORD })),
          message,
        };
      } catch (reason) {
        if (!(reason instanceof Refusal)) throw reason;
        return { user: presentUser(person), message: `${message}. ${reason.message}` };
      }
    },
  }),

  appRoute('appLogin', {
    method: 'post',
    path: '/login',
    guard: anyone,
    body: { email: EMAIL, password: PASSWORD },
    handle(call) {
      const { world, application, body } = call;
      const person = findPerson(world, application.directory, parseEmail(body.email));
      if (!hasPassword(person, body.password)) throw new Refusal('auth.invalid_credentials');
      return enterAtApp(call, { person, application, proof: BY_PASSWORD });
    },
  }),

  appRoute('appSendSignInCode', {
    method: 'post',
    path: '/magic-link',
    guard: anyone,
    body: { email: EMAIL },
    handle({ world, application, body }) {
      mailCode(world, signInAddress(application, body.email));
      return { message: 'If an account exists with that email, a sign-in code has been sent' };
    },
  }),

  appRoute('appSignInWithCode', {
    method: 'post',
    path: '/magic-link/verify',
    guard: anyone,
    body: { email: EMAIL, code: CODE },
    handle(call) {
      const { world, application, body } = call;
      const address = signInAddress(application, body.email);
      const { spend } = checkCode(world, address, body.code);
      const person = ownerOf(world, application, address.email);
      spend();
      return enterAtApp(call, {
        person,
        application,
        proof: { door: 'app', method: 'email_code' },
      });
    },
  }),

  appRoute('appExchangeSocialCode', {
    method: 'post',
    path: '/oauth/exchange',
    guard: anyone,
    body: { code: TOKEN, code_verifier: optional(TOKEN) },
    async handle(call) {
      const { world, application, body } = call;
      const codeChallenge = await challengeOf(body.code_verifier);
      const ticket = world.socialCodes.find(body.code);
      if (ticket?.data.application !== application || ticket.data.codeChallenge !== codeChallenge)
        throw new Refusal('code.invalid', { message: world.socialCodes.refusal().message });
      const proof: Proof = { door: 'app', method: 'social', provider: ticket.data.provider };
      return enterAtApp(call, { person: ticket.person, application, proof }, () => {
        world.socialCodes.spend(ticket);
      });
    },
  }),

  ...CHALLENGE_ROUTES.map(([operation, path, factor]) =>
    appRoute(operation, {
      method: 'post',
      path: `/mfa/challenge/${path}`,
      guard: anyone,
      body: ANSWER_FIELDS,
      handle: (call) =>
        finishAtApp(call, answerChallenge(call, call.body, factor), { metMfa: true }),
    }),
  ),
];
