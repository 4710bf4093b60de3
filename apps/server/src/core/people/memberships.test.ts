import {
  at,
  claimsOf,
  INVALID_CREDENTIALS,
  login,
  NO_ACCESS,
  OK,
} from '../../../test/harness/direct-api.js';
import { alex, expect, test } from '../../../test/harness/index.js';
import { removeMembership, storedPerson, updatePerson } from '../../../test/harness/population.js';

const OPEN = { signInMethods: ['password'], signupEnabled: true };
const production = at(alex, 'back-office');
const development = at(alex, 'back-office', 'development');

const membershipsOf = async (canopy, person) =>
  canopy.core.memberships.of((await storedPerson(canopy, person)).id);

test('the right password is 403 with no Application to enter', async ({ canopy }) => {
  expect(await login(canopy, production)).toMatchObject(NO_ACCESS);

  await removeMembership(canopy, alex, 'storefront');
  expect(await login(canopy, alex)).toMatchObject(NO_ACCESS);
});

test('with sign-up on, someone of the Directory joins an Application by signing in to it', async ({
  canopy,
}) => {
  await canopy.configure('back-office', OPEN);

  const responses = await Promise.all([1, 2, 3].map(() => login(canopy, production)));

  expect(responses.map((response) => claimsOf(response).application_slug)).toEqual(
    Array(3).fill('back-office'),
  );
  expect((await login(canopy, alex)).data.applications.map(({ slug }) => slug)).toEqual([
    'storefront',
    'back-office',
  ]);
});

test('nobody joins without naming the Application, with a wrong password, or deactivated', async ({
  canopy,
}) => {
  await canopy.configure('back-office', OPEN);

  expect(await login(canopy, alex)).toMatchObject(OK);
  expect(await login(canopy, { ...production, password: 'a wrong guess' })).toMatchObject(
    INVALID_CREDENTIALS,
  );
  await updatePerson(canopy, alex, 'is_active = false');
  expect(await login(canopy, production)).toMatchObject({ status: 403 });

  expect(await membershipsOf(canopy, alex)).toHaveLength(1);
});

test('a removed member does not rejoin by any Environment, until an admin lets them back', async ({
  canopy,
}) => {
  await canopy.configure('back-office', OPEN);
  await canopy.configure('back-office', OPEN, 'development');
  const { sub, application_id } = claimsOf(await canopy.signIn(development));
  await removeMembership(canopy, alex, 'back-office');

  expect(await login(canopy, production)).toMatchObject(NO_ACCESS);
  expect(await login(canopy, development)).toMatchObject(NO_ACCESS);

  await canopy.core.memberships.grant(sub, application_id);
  expect(await login(canopy, production)).toMatchObject(OK);
});

test('joining by a non-default Environment opens that one only', async ({ canopy }) => {
  const staging = at(alex, 'back-office', 'staging');
  await canopy.core.provisioning.createEnvironment(await canopy.tenant('back-office'), {
    name: 'Staging',
    slug: 'staging',
  });
  await canopy.configure('back-office', { signInMethods: ['password'] }, 'staging');
  await canopy.configure('back-office', OPEN, 'development');

  expect(await login(canopy, development)).toMatchObject(OK);

  expect(await login(canopy, production)).toMatchObject(NO_ACCESS);
  expect(await login(canopy, staging)).toMatchObject(NO_ACCESS);
  expect(claimsOf(await login(canopy, alex)).application_slug).toBe('storefront');

  await canopy.configure('back-office', OPEN, 'staging');
  await canopy.configure('back-office', { signupEnabled: false }, 'development');
  expect(await login(canopy, staging)).toMatchObject(OK);
  expect(await login(canopy, development)).toMatchObject(OK);
  expect(await login(canopy, production)).toMatchObject(NO_ACCESS);

  await canopy.configure('back-office', OPEN);
  expect(await login(canopy, production)).toMatchObject(OK);
});
