import { alex, API, DIRECT, expect, test } from '../../../test/harness/index.js';
import { invalid, signInAsOwner } from '../../../test/harness/management.js';
import { RelyingParty } from '../../../test/harness/relying-party.js';

const COUNTS = `${API}/statistics/sign-ins`;

test("each day counts the Environment's identities once a sign-in, and their failures", async ({
  canopy,
  clock,
}) => {
  await (await RelyingParty.register(canopy)).signIn(alex);
  clock.advance({ days: 2 });
  await canopy.signIn(alex);
  await canopy.signIn(alex);
  await canopy.post(`${DIRECT}/login`, { ...alex, password: 'a wrong password' });
  const counts = async (client) => (await client.get(`${COUNTS}?days=3`)).body.items;

  const admin = await signInAsOwner(canopy);
  expect(await counts(admin)).toMatchObject([
    { sign_ins: 1, failures: 0 },
    { sign_ins: 0, failures: 0 },
    { sign_ins: 2, failures: 1, date: clock.now().toISOString().slice(0, 10) },
  ]);
  expect(await counts(await signInAsOwner(canopy, 'notes'))).toMatchObject(
    Array(3).fill({ sign_ins: 0, failures: 0 }),
  );
  expect(await admin.get(`${COUNTS}?days=91`)).toMatchObject(invalid('days'));
});
