import { vi } from 'vitest';
import {
  INVALID_CREDENTIALS,
  INVALID_TOKEN,
  login,
  me,
  NO_ACCESS,
  refresh,
} from '../../../test/harness/direct-api.js';
import { alex, expect, test } from '../../../test/harness/index.js';
import { removeMembership, storedPerson, updatePerson } from '../../../test/harness/population.js';

const CHANGES = [
  [
    'a deactivation',
    (canopy) => updatePerson(canopy, alex, 'is_active = false'),
    INVALID_CREDENTIALS,
  ],
  ['a removal', (canopy) => removeMembership(canopy, alex, 'storefront'), NO_ACCESS],
];

/** Asks through the storage's own pool, outside the transactions of the node. */
function someoneWaitsForLock({ db }) {
  const waiting = () =>
    db.query(
      `SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`,
    );
  return expect.poll(waiting, { timeout: 30_000 }).toHaveLength(1);
}

test.for(CHANGES)(
  'a sign-in waits for %s that has not committed yet, and is then refused',
  async ([, change, refusal], { canopy, storage }) => {
    let signingIn;
    await canopy.db.transaction(async () => {
      await change(canopy);
      signingIn = login(canopy, alex);
      await someoneWaitsForLock(storage);
    });

    expect(await signingIn).toMatchObject(refusal);
    expect(await canopy.db.query('SELECT id FROM sessions')).toEqual([]);
  },
);

test.for(CHANGES)(
  '%s waits for a sign-in that is about to commit, and then finds its session to revoke',
  async ([, change], { cluster, canopy, storage }) => {
    const admin = await cluster.start();
    const { id: personId } = await storedPerson(canopy, alex);
    const { sessionStore } = canopy.core;
    const insert = sessionStore.insert.bind(sessionStore);
    let revoking;
    vi.spyOn(sessionStore, 'insert').mockImplementationOnce(async (session) => {
      revoking = admin.db.transaction(async () => {
        await change(admin);
        return admin.core.sessionStore.revoke({ personId });
      });
      await someoneWaitsForLock(storage);
      return insert(session);
    });

    const browser = await canopy.signIn(alex);

    expect(await revoking).toBe(1);
    expect(await me(browser)).toMatchObject(INVALID_TOKEN);
    expect(await refresh(browser)).toMatchObject(INVALID_TOKEN);
  },
);
