import type { MfaRequiredStep, SignInStep } from '@canopy/sdk';
import type { EntranceProps } from './entrance.js';

/** What a sign-in shows. None of it is in the address, which holds the app's request. */
export type View =
  | { name: 'start' }
  | { name: 'form'; problem?: Error }
  | { name: 'ask-code' | 'enter-code' | 'sign-up' | 'forgot' | 'reset-sent' | 'verify' | 'waiting' }
  | { name: 'challenge'; step: MfaRequiredStep }
  | { name: 'enrol'; by: Date };

export interface ViewProps extends EntranceProps {
  /** The last one typed, which follows the person from view to view. */
  email: string;
  setEmail: (email: string) => void;
  show: (view: View) => void;
  onStep: (step: SignInStep) => void;
}
