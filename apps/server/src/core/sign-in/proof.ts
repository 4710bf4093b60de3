import type { Door } from '../door.js';
import type { SignInMethod } from '../tenancy/environment-settings.js';

/** What someone has proved so far, and asked for. It travels in a ticket between the steps. */
export interface Proof {
  door: Door;
  /** The first factor. */
  method: SignInMethod | 'social';
  /** The social provider's name. */
  provider?: string;
  /** Every factor used, as RFC 8176 names them. */
  amr: string[];
  includePermissions: boolean;
}
