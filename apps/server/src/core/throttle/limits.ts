import { HOUR, MINUTE } from '../../platform/clock.js';

/** At most `max` in any `seconds`. */
export interface Limit {
  max: number;
  seconds: number;
  /** Counts successes even with `CANOPY_THROTTLE=failures`, because a success sends mail. */
  sendsMail?: true;
  /** Never counts successes, because one address is a backend that speaks for all its users. */
  failuresOnly?: true;
}

/** Each is counted per route and per address (at the App API, per Application too), unless its comment says otherwise. */
export const LIMITS = {
  login: { max: 5, seconds: 15 * MINUTE },
  selectApplication: { max: 10, seconds: 15 * MINUTE },
  refresh: { max: 10, seconds: MINUTE },
  register: { max: 5, seconds: 15 * MINUTE, sendsMail: true },
  requestLink: { max: 3, seconds: 15 * MINUTE, sendsMail: true },
  verifyEmail: { max: 10, seconds: 15 * MINUTE },
  resetPassword: { max: 5, seconds: 15 * MINUTE },
  changePassword: { max: 5, seconds: 15 * MINUTE },
  readInvite: { max: 20, seconds: 15 * MINUTE },
  acceptInvite: { max: 10, seconds: 15 * MINUTE },
  secondFactor: { max: 20, seconds: 15 * MINUTE },
  sendEmailCode: { max: 5, seconds: 15 * MINUTE, sendsMail: true },
  enrol: { max: 20, seconds: 15 * MINUTE },
  // A sign-in page asks for these as it loads, to offer passkeys in the email field.
  passkeyOptions: { max: 60, seconds: 15 * MINUTE },
  readLink: { max: 60, seconds: 15 * MINUTE },
  authorize: { max: 120, seconds: MINUTE },
  backChannel: { max: 600, seconds: MINUTE, failuresOnly: true },
  appLogin: { max: 10, seconds: 15 * MINUTE },
  appRefresh: { max: 20, seconds: 15 * MINUTE },
  social: { max: 30, seconds: 15 * MINUTE },
  /** Links, codes and invites, per Directory and email, from all addresses together. */
  mailsToOnePerson: { max: 10, seconds: HOUR },
  /** Per Directory and email, from all addresses together. */
  wrongPasswords: { max: 20, seconds: HOUR },
} as const satisfies Record<string, Limit>;
