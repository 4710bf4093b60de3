import { claimsOf, INVALID_TOKEN, NOT_FOUND, OK } from '../../../test/harness/direct-api.js';
import { ACME, alex, expect, owner, PORTAL, test } from '../../../test/harness/index.js';
import {
  addMember,
  CONFLICT,
  CREATED,
  DENIED,
  DONE,
  IDENTITIES,
  identityBody,
  invalid,
  listed,
  MEMBERS,
  race,
  signInAsOwner,
} from '../../../test/harness/management.js';
import { addAccount, storedPerson } from '../../../test/harness/population.js';

const pathOf = (member) => `${MEMBERS}/${claimsOf(member).sub}`;
const setRole = (client, member, role) => client.patch(pathOf(member), { role });

test('members are listed with their roles, and searched', async ({ canopy, clock }) => {
  clock.advance({ seconds: 1 });
  const viewer = await addMember(canopy, 'viewer');
  const identity = await storedPerson(canopy, alex);

  expect((await viewer.get(MEMBERS)).body).toMatchObject({
    items: [
      { id: viewer.id, email: viewer.login.email, role: 'viewer' },
      { email: owner.email, first_name: 'Olivia', role: 'owner' },
    ],
    pagination: { item_count: 2 },
  });
  expect(await listed(viewer, `${MEMBERS}?q=olivia&sort_by=email`, 'role')).toEqual(['owner']);
  for (const id of [identity.id, 'not-an-id'])
    expect(await viewer.get(`${MEMBERS}/${id}`)).toMatchObject(NOT_FOUND);
});

test('a new role counts from the next request, on every node, whatever the token claims', async ({
  cluster,
  canopy,
}) => {
  const [portal, via] = [await signInAsOwner(canopy), await cluster.start()];
  const { login } = await addMember(canopy, 'admin');
  const member = await canopy.signInToPortal({ ...login, include_permissions: true }, 'storefront');
  const work = () => member.post(IDENTITIES, identityBody(), { via });
  expect(claimsOf(member).permissions).toContain('identity.manage');
  expect(await work()).toMatchObject(CREATED);

  expect(await setRole(portal, member, 'viewer')).toMatchObject({ data: { role: 'viewer' } });
  expect(await work()).toMatchObject(DENIED);
  await setRole(portal, member, 'admin');
  expect(await work()).toMatchObject(CREATED);
  expect(await setRole(portal, member, 'root')).toMatchObject(invalid('role'));
});

test('an admin manages admins and viewers, but neither makes nor touches an owner', async ({
  canopy,
}) => {
  const [admin, viewer, secondOwner] = [
    await addMember(canopy, 'admin'),
    await addMember(canopy, 'viewer'),
    await addMember(canopy, 'owner'),
  ];

  expect(await setRole(admin, admin, 'owner')).toMatchObject(DENIED);
  expect(await setRole(admin, viewer, 'owner')).toMatchObject(DENIED);
  expect(await setRole(admin, secondOwner, 'viewer')).toMatchObject(DENIED);
  expect(await admin.delete(pathOf(secondOwner))).toMatchObject(DENIED);
  expect(await setRole(admin, viewer, 'admin')).toMatchObject(OK);
  expect(await admin.delete(pathOf(viewer))).toMatchObject(DONE);
});

test('the last owner can neither step down nor leave until there is another', async ({
  canopy,
}) => {
  const [portal, admin] = [await signInAsOwner(canopy), await addMember(canopy, 'admin')];
  await addAccount(canopy);
  await addMember(canopy, 'owner', 'shop');

  expect(await setRole(portal, portal, 'admin')).toMatchObject(CONFLICT);
  expect(await portal.delete(pathOf(portal))).toMatchObject(CONFLICT);
  expect(await setRole(portal, portal, 'owner')).toMatchObject(OK);
  await setRole(portal, admin, 'owner');
  expect(await portal.delete(pathOf(portal))).toMatchObject(DONE);
});

test.for([
  ['both step down', (self, _other, via) => self.patch(pathOf(self), { role: 'admin' }, via)],
  ['both leave', (self, _other, via) => self.delete(pathOf(self), via)],
  ['demote each other', (self, other, via) => self.patch(pathOf(other), { role: 'admin' }, via)],
  ['remove each other', (self, other, via) => self.delete(pathOf(other), via)],
])('when two owners %s at once, one stays an owner', async ([, act], { cluster, canopy }) => {
  const nodes = [canopy, await cluster.start()];
  const owners = [await signInAsOwner(canopy), await addMember(canopy, 'owner')];
  const viewer = await addMember(canopy, 'viewer');

  const statuses = await race(2, (n) => act(owners[n], owners[1 - n], { via: nodes[n] }));

  expect(statuses).toEqual([expect.toBeOneOf([200, 204]), expect.toBeOneOf([401, 403, 409])]);
  const roles = await listed(viewer, MEMBERS, 'role');
  expect(roles.filter((role) => role === 'owner')).toHaveLength(1);
});

test('removal ends the sessions in this Account at once, and leaves those in another', async ({
  canopy,
}) => {
  const [portal, member] = [await signInAsOwner(canopy), await addMember(canopy, 'admin')];
  const { account } = await addAccount(canopy);
  await canopy.core.members.add(member.id, account.id, 'viewer');
  const otherApplication = await canopy.signInToPortal(member.login, 'notes');
  const otherAccount = await canopy.signInToPortal(member.login, 'shop');
  expect(await otherAccount.get(ACME)).toMatchObject(NOT_FOUND);

  expect(await portal.delete(pathOf(member))).toMatchObject(DONE);

  for (const browser of [member, otherApplication]) {
    expect(await browser.get(ACME)).toMatchObject(INVALID_TOKEN);
    expect(await browser.post(`${PORTAL}/refresh`)).toMatchObject(INVALID_TOKEN);
  }
  expect(await otherAccount.post(`${PORTAL}/refresh`)).toMatchObject(OK);
  expect(await listed(otherAccount, `${PORTAL}/accounts`, 'account_id')).toEqual([account.id]);
  expect(await portal.delete(pathOf(member))).toMatchObject(NOT_FOUND);
});
