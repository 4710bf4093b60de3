import type { Clock } from './clock.js';
import type { Settings } from './config/settings.js';
import type { Database } from './database/database.js';
import type { FastState } from './fast-state/fast-state.js';
import type { Logger } from './logger.js';
import type { Outbound } from './outbound.js';
import type { Keyring } from './secrets/keyring.js';

/** What the core stands on. Each part names the pieces that it needs, with `Pick`. */
export interface Platform {
  settings: Settings;
  db: Database;
  fastState: FastState;
  keyring: Keyring;
  clock: Clock;
  logger: Logger;
  outbound: Outbound;
}
