import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { DataSource } from 'typeorm';
import { buildApp } from '../app.js';
import { createCore } from '../core/core.js';
import { systemClock } from '../platform/clock.js';
import { readDevSettings } from '../platform/config/settings.js';
import { Database } from '../platform/database/database.js';
import { MemoryFastState } from '../platform/fast-state/memory.js';
import { createLogger } from '../platform/logger.js';
import { GuardedOutbound } from '../platform/outbound.js';
import { Keyring, KEYRING_BYTES } from '../platform/secrets/keyring.js';

/** Builds the routes and serves none of them, so the database is never connected. */
export async function printOpenApi(): Promise<void> {
  const settings = { ...readDevSettings({}), publicUrl: 'http://localhost:4000', secret: '' };
  const core = createCore({
    settings,
    db: new Database(new DataSource({ type: 'postgres', driver: pg })),
    fastState: new MemoryFastState(),
    outbound: new GuardedOutbound(settings),
    keyring: new Keyring(randomBytes(KEYRING_BYTES)),
    clock: systemClock,
    logger: createLogger('silent'),
  });
  const app = await buildApp(core, () => false);
  await app.ready();
  console.log(JSON.stringify(app.swagger(), null, 2));
}
