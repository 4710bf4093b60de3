import { vi } from 'vitest';
import { alex, expect, owner, test } from '../../../test/harness/index.js';
import { updatePerson } from '../../../test/harness/population.js';
import { direct, DOORS, signUp } from '../../../test/harness/recovery.js';
import { rowCounts } from '../../../test/harness/refused-writes.js';

const STATES = [
  'is_active = true',
  'email_verified_at = NULL',
  'password_hash = NULL',
  'is_active = false',
];

/** What a caller sees of a request, and the work that it took. */
async function observe({ core, db }, request) {
  const before = await rowCounts(db);
  const hashes = vi.spyOn(core.hasher, 'enqueue');
  const statements = vi.spyOn(db.source.logger, 'logQuery');
  const { status, text, headers, setCookies } = await request();
  const work = { hashes: hashes.mock.calls.length, statements: statements.mock.calls.length };
  hashes.mockRestore();
  statements.mockRestore();

  const jobs = (await rowCounts(db)).outbox - before.outbox;
  return { status, text, headers: Object.keys(headers), setCookies, ...work, jobs };
}

const ROUTES = [
  ...DOORS.flatMap((door) => [
    {
      name: `login at the ${door.name}`,
      person: door.person,
      send: (node, body) => door.login(node, { ...body, password: 'Not-the-passw0rd' }),
      expected: { status: 401, hashes: 1, jobs: 0 },
    },
    {
      name: `forgot-password at the ${door.name}`,
      person: door.person,
      send: door.forgot,
      expected: { status: 200, hashes: 0, jobs: 1 },
    },
    {
      name: `resend-verification at the ${door.name}`,
      person: door.person,
      send: door.resend,
      expected: { status: 200, hashes: 0, jobs: 1 },
    },
  ]),
  {
    name: 'register at the Direct API',
    person: alex,
    send: (node, body) => signUp(node, { ...body, application_slug: 'storefront' }),
    expected: { status: 202, hashes: 1, jobs: 1 },
  },
];

test.for(ROUTES)(
  '$name gives a known and an unknown email the same answer, for the same work',
  async ({ person, send, expected }, { canopy }) => {
    await canopy.configure('storefront', { signupEnabled: true });
    // Their statements would be counted with the request's.
    await Promise.all([canopy.core.postman.rounds.stop(), canopy.core.sweeper.rounds.stop()]);

    const unknown = await observe(canopy, () => send(canopy, { email: 'nobody@example.com' }));
    expect(unknown).toMatchObject(expected);
    expect(unknown.statements).toBeGreaterThan(0);
    for (const state of STATES) {
      await updatePerson(canopy, person, state);
      const known = await observe(canopy, () => send(canopy, { email: person.email }));
      expect(known, state).toEqual(unknown);
    }
  },
);

test('a link asked for an unknown email goes nowhere, and leaves no job behind', async ({
  canopy,
}) => {
  for (const door of DOORS) await door.forgot(canopy, { email: 'nobody@example.com' });
  await direct.forgot(canopy, { email: owner.email });

  expect(await canopy.mailTo()).toEqual([]);
  expect(await rowCounts(canopy.db)).toMatchObject({ outbox: 0, tickets: 0 });
});
