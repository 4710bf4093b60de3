import {
  at,
  claimsOf,
  INVALID_CREDENTIALS,
  INVALID_TOKEN,
  login,
  me,
  NO_ACCESS,
  NOT_FOUND,
  OK,
  readStatus,
  refresh,
  sidOf,
} from '../../../test/harness/direct-api.js';
import { ACME, alex, expect, owner, sam, test } from '../../../test/harness/index.js';
import {
  CONFLICT,
  create,
  CREATED,
  DONE,
  IDENTITIES,
  identityBody,
  listed,
  loginTo,
  NEW_PASSWORD,
  race,
  signInAsOwner,
} from '../../../test/harness/management.js';
import { storedPerson } from '../../../test/harness/population.js';

const PEOPLE = `${ACME}/identities`;
const membershipsOf = (id) => `${PEOPLE}/${id}/app-memberships`;

test('someone made in the Account enters no Application until an admin adds them, once', async ({
  canopy,
}) => {
  const portal = await signInAsOwner(canopy);
  const { application } = await canopy.tenant('back-office');
  const person = await create(portal, PEOPLE, identityBody({ password: NEW_PASSWORD }));
  const add = () => portal.post(membershipsOf(person.id), { application_id: application.id });
  expect(await loginTo(canopy, 'back-office', person)).toMatchObject(NO_ACCESS);

  expect(await race(3, add)).toEqual([201, 409, 409]);

  expect((await portal.get(membershipsOf(person.id))).body.items).toMatchObject([
    { identity_id: person.id, application_id: application.id, status: 'active' },
  ]);
  expect(await loginTo(canopy, 'back-office', person)).toMatchObject(OK);
  expect(await loginTo(canopy, 'storefront', person)).toMatchObject(NO_ACCESS);
});

test('nobody joins an Application that reads another Directory', async ({ canopy }) => {
  const portal = await signInAsOwner(canopy);
  const { application } = await canopy.tenant('storefront');
  const own = await create(portal, PEOPLE, identityBody({ application_id: 'app_demo' }));
  const add = ({ id }, applicationId) =>
    portal.post(membershipsOf(id), { application_id: applicationId });

  expect(await listed(portal, membershipsOf(own.id), 'application_id')).toEqual(['app_demo']);
  expect(await add(own, application.id)).toMatchObject(CONFLICT);
  expect(await add(await storedPerson(canopy, alex), 'app_demo')).toMatchObject(CONFLICT);
  expect(await add(await storedPerson(canopy, owner), application.id)).toMatchObject(NOT_FOUND);
});

test.for([
  ['the Application', (id) => `${IDENTITIES}/${id}`],
  ['the Account', (id, applicationId) => `${membershipsOf(id)}/${applicationId}`],
])(
  'removal from a shared Application by %s ends that membership and its sessions only',
  async ([, pathOf], { canopy }) => {
    const portal = await signInAsOwner(canopy);
    await canopy.configure('storefront', { signupEnabled: true });
    const [inside, elsewhere] = [
      await canopy.signIn(at(sam, 'storefront')),
      await canopy.signIn(at(sam, 'back-office')),
    ];
    const { sub: id, application_id } = claimsOf(inside);

    expect(await portal.delete(pathOf(id, application_id))).toMatchObject(DONE);

    expect(await me(inside)).toMatchObject(INVALID_TOKEN);
    expect(await refresh(elsewhere)).toMatchObject(OK);
    expect(await login(canopy, at(sam, 'storefront'))).toMatchObject(NO_ACCESS);
    expect(await portal.get(`${IDENTITIES}/${id}`)).toMatchObject(NOT_FOUND);
    expect(await portal.delete(pathOf(id, application_id))).toMatchObject(NOT_FOUND);
    expect(await portal.post(membershipsOf(id), { application_id })).toMatchObject(CREATED);
    expect(await login(canopy, at(sam, 'storefront'))).toMatchObject(OK);
    expect(await refresh(inside)).toMatchObject(INVALID_TOKEN);
  },
);

test.for([
  ['removal from an own Directory', 'notes', IDENTITIES],
  ['erasure by the Account', 'storefront', PEOPLE],
])(
  '%s leaves no person, tells backends, and frees the email',
  async ([, slug, path], { canopy }) => {
    const portal = await signInAsOwner(canopy, slug);
    const body = identityBody({ password: NEW_PASSWORD });
    const { id } = await create(portal, IDENTITIES, body);
    const signedIn = await loginTo(canopy, slug, body);

    expect(await portal.delete(`${path}/${id}`)).toMatchObject(DONE);

    expect(await storedPerson(canopy, body)).toBeUndefined();
    expect(await me(canopy, { token: signedIn.data.access_token })).toMatchObject(INVALID_TOKEN);
    expect(await readStatus(canopy, claimsOf(signedIn).application_id)).toMatchObject({
      body: { revoked: [{ sid: sidOf(signedIn) }] },
    });
    expect(await loginTo(canopy, slug, body)).toMatchObject(INVALID_CREDENTIALS);
    expect((await create(portal, IDENTITIES, body)).id).not.toBe(id);
  },
);

test("a portal user is no identity, and is out of the Account's reach", async ({ canopy }) => {
  const portal = await signInAsOwner(canopy);
  const path = `${PEOPLE}/${claimsOf(portal).sub}`;

  expect(await portal.get(path)).toMatchObject(NOT_FOUND);
  expect(await portal.patch(path, { is_active: false })).toMatchObject(NOT_FOUND);
  expect(await portal.delete(path)).toMatchObject(NOT_FOUND);
});
