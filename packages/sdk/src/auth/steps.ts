import { CanopyError } from '../error.js';
import { done, unwrap } from '../http/responses.js';
import { asCanopyError, explainMissingCookie, isOnAnotherHost } from '../session/refusals.js';
import type { Session } from '../session/session.js';
import type { ResultOf } from '../wire.js';
import type { AuthApi, Connection, Identity } from './connection.js';
import { getCredential } from './webauthn.js';

// A little short of the cookie's five minutes. After that it is missing because it has expired.
const PRE_AUTH_MS = 290_000;

type Login = ResultOf<'identityLogin'>;
type Challenge = NonNullable<Login['mfa_challenge']>;

/** The Account is named only at the portal, where the choice can span several. */
export type Application = NonNullable<Login['applications']>[number] & {
  account_slug?: string;
  account_name?: string;
};
export type ChallengeFactor = Challenge['available_factors'][number];

/** What the login answers of all doors have in common. */
export type LoginAnswer = Partial<
  Pick<Login, 'access_token' | 'expires_in' | 'mfa_challenge' | 'grace_expires_at'>
>;

export interface AnswerOptions {
  /** Skip the challenge in this browser from now on, where the Environment trusts devices. */
  rememberDevice?: boolean;
}

/** The person belongs to several Applications, and must choose one. */
export interface SelectApplicationStep {
  status: 'select_application';
  applications: Application[];
  select: (applicationId: string) => Promise<SignInStep>;
}

/** A second factor is due. A wrong code rejects, and the step can be tried again, five times in all. */
export interface MfaRequiredStep<Next = SignInStep> {
  status: 'mfa_required';
  /** Those that this person can use here. */
  factors: ChallengeFactor[];
  expiresAt: Date;
  totp: (code: string, options?: AnswerOptions) => Promise<Next>;
  recoveryCode: (code: string, options?: AnswerOptions) => Promise<Next>;
  /** Mails a code, for `emailCode`. */
  sendEmailCode: () => Promise<void>;
  emailCode: (code: string, options?: AnswerOptions) => Promise<Next>;
  /** Opens the browser's prompt for a security key or passkey. */
  webauthn: (options?: AnswerOptions) => Promise<Next>;
}

export interface SignedInStep<Person = Identity> {
  status: 'signed_in';
  identity: Person;
  /** Set if MFA is required and they have no factor yet. After it they cannot sign in. */
  enrollBy?: Date;
}

/** Where a sign-in stands. Each call on a step gives the next one. */
export type SignInStep = SelectApplicationStep | MfaRequiredStep | SignedInStep;

interface Offer {
  accountId: string;
  application: Application;
}

/** How one door's login answer names the person, and the Applications that it offers. */
export interface LoginReader<Answer> {
  personOf: (answer: Answer) => Identity;
  offersOf: (answer: Answer) => Offer[];
}

/** Sends one request of a sign-in, and gives the step that its answer leads to. */
export type Advance<Step = SignInStep> = (
  call: () => Promise<{ data?: LoginAnswer | { data: LoginAnswer } }>,
) => Promise<Step>;

type StepAt<Person, Other> = Other | SignedInStep<Person> | MfaRequiredStep<StepAt<Person, Other>>;

/** `otherStep` reads an answer that has neither tokens nor a challenge, which each door has its own use for. */
export function advancer<Answer extends LoginAnswer, Person extends { id: string }, Other>(
  { session, open }: { session: Session<Person>; open: AuthApi },
  personOf: (answer: Answer) => Person,
  otherStep: (answer: Answer) => Other,
): Advance<StepAt<Person, Other>> {
  const advance: Advance<StepAt<Person, Other>> = async (call) => {
    const answer = await session.signingIn(async () => (await unwrap(call())) as Answer, personOf);
    if (answer.mfa_challenge) return challengeStep(open, answer.mfa_challenge, advance);
    if (answer.access_token === undefined) return otherStep(answer);
    if (typeof answer.expires_in !== 'number') throw asCanopyError(answer);
    const deadline = answer.grace_expires_at;
    return {
      status: 'signed_in',
      identity: personOf(answer),
      ...(deadline && { enrollBy: new Date(deadline) }),
    };
  };
  return advance;
}

/** For the doors that have a picker. */
export function createAdvance<Answer extends LoginAnswer>(
  connection: Connection,
  { personOf, offersOf }: LoginReader<Answer>,
): Advance {
  const advance: Advance = advancer(connection, personOf, (answer) => {
    if (typeof answer.expires_in !== 'number') throw asCanopyError(answer);
    return selectStep(connection, offersOf(answer), advance);
  });
  return advance;
}

function selectStep(
  { open, baseUrl }: Connection,
  offers: Offer[],
  advance: Advance,
): SelectApplicationStep {
  let cookieLastsUntil = Date.now() + PRE_AUTH_MS;
  return {
    status: 'select_application',
    applications: offers.map(({ application }) => application),
    async select(id) {
      const offer = offers.find(({ application }) => application.id === id);
      if (!offer)
        throw new CanopyError(
          'auth.no_application_access',
          `${id} is not the id of an offered Application`,
          { status: 403 },
        );
      try {
        const step = await advance(() =>
          open.POST('/select-application', {
            body: { account_id: offer.accountId, application_id: id },
          }),
        );
        cookieLastsUntil = 0;
        return step;
      } catch (error) {
        throw isOnAnotherHost(baseUrl) && Date.now() < cookieLastsUntil
          ? explainMissingCookie(error)
          : error;
      }
    },
  };
}

function challengeStep<Step>(
  open: AuthApi,
  { challenge_token, available_factors, expires_at }: Challenge,
  advance: Advance<Step>,
): MfaRequiredStep<Step> {
  const body = { challenge_token };
  const withCode =
    (path: 'totp' | 'recovery-code' | 'email-otp/verify'): MfaRequiredStep<Step>['totp'] =>
    (code, options) =>
      advance(() =>
        open.POST(`/mfa/challenge/${path}`, {
          body: { ...body, code, remember_device: options?.rememberDevice },
        }),
      );

  return {
    status: 'mfa_required',
    factors: available_factors,
    expiresAt: new Date(expires_at),
    totp: withCode('totp'),
    recoveryCode: withCode('recovery-code'),
    emailCode: withCode('email-otp/verify'),
    sendEmailCode: () => done(open.POST('/mfa/challenge/email-otp/send', { body })),
    async webauthn(options) {
      const response = await getCredential(
        await unwrap(open.POST('/mfa/challenge/webauthn/options', { body })),
      );
      return advance(() =>
        open.POST('/mfa/challenge/webauthn/verify', {
          body: { ...body, response, remember_device: options?.rememberDevice },
        }),
      );
    },
  };
}
