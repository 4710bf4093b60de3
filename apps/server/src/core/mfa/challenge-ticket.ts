import { MINUTE } from '../../platform/clock.js';
import type { Proof } from '../sign-in/proof.js';
import type { TicketKind } from '../tickets/tickets.js';

export interface ChallengeData {
  proof: Proof;
  environmentId: string;
  /** Set once WebAuthn options have been asked for. */
  webauthnChallenge?: string;
}

export const MFA_CHALLENGE: TicketKind<ChallengeData> = {
  purpose: 'mfa-challenge',
  lifetimeSeconds: 10 * MINUTE,
  refusal:
    'The challenge is missing, expired, used or locked after five wrong answers. Sign in again',
};
