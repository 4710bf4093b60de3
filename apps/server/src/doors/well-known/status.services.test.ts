import { claimsOf, readStatus } from '../../../test/harness/direct-api.js';
import { alex, expect, test } from '../../../test/harness/index.js';

test.for([
  ['between two polls', 1],
  ['while a backend is paging', 1001],
])(
  'a revocation that commits late, %s, is not missed',
  async ([, laterOnes], { cluster, canopy, clock }) => {
    const slowNode = await cluster.start();
    const { sid, application_id } = claimsOf(await canopy.signIn(alex));
    const seen = [];
    let cursor;
    const poll = async () => {
      const { body } = await readStatus(canopy, application_id, cursor);
      seen.push(...body.revoked.map((entry) => entry.sid));
      cursor = body.cursor;
      return body.has_more;
    };

    await slowNode.db.transaction(async () => {
      await slowNode.core.sessionStore.revoke({ id: sid });
      clock.advance({ minutes: 5 });
      await canopy.db.query(
        `INSERT INTO revocations (session_id, application_id, until)
       SELECT gen_random_uuid(), $1, $2::timestamptz + interval '15 minutes' FROM generate_series(1, $3)`,
        [application_id, clock.now(), laterOnes],
      );
      expect(await poll()).toBe(laterOnes > 1000);
      expect(seen).not.toContain(sid);
    });
    await poll();
    await poll();

    expect(seen).toContain(sid);
    expect(new Set(seen).size).toBe(laterOnes + 1);
  },
);
