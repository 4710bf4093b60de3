import {
  INVALID_CREDENTIALS,
  INVALID_TOKEN,
  me,
  OK,
  refresh,
} from '../../../test/harness/direct-api.js';
import { alex, DIRECT, expect, test } from '../../../test/harness/index.js';
import {
  accept,
  create,
  IDENTITIES,
  identityBody,
  invite,
  inviteInfo,
  loginTo,
  NEW_PASSWORD,
} from '../../../test/harness/management.js';
import { storedPerson } from '../../../test/harness/population.js';

const person = { ...alex, email: 'person@example.com', password: 'the earlier passphrase' };
const { email } = person;

const isVerified = async (canopy) => (await storedPerson(canopy, person)).emailVerifiedAt !== null;

async function createPerson(canopy, password) {
  await create(await canopy.keyOf('storefront'), IDENTITIES, identityBody({ email, password }));
}

async function signUp(canopy) {
  await canopy.configure('storefront', { signupEnabled: true });
  const body = identityBody({ ...person, application_slug: 'storefront' });
  expect(await canopy.post(`${DIRECT}/register`, body)).toMatchObject({ status: 202 });
}

test.for([
  ['activate', 'shown', 'does not verify'],
  ['activate', 'mailed', 'verifies'],
  ['add_to_app', 'shown', 'does not verify'],
  ['add_to_app', 'mailed', 'verifies'],
  ['password_reset', 'shown', 'does not verify'],
  ['password_reset', 'mailed', 'verifies'],
])('%s by the %s link %s the email', async ([intent, link, effect], { canopy }) => {
  if (intent !== 'activate') await createPerson(canopy, NEW_PASSWORD);
  const isReset = intent === 'password_reset';
  const backend = await canopy.keyOf(isReset ? 'storefront' : 'back-office');
  const sent = await invite(canopy, backend, { email, intent: isReset ? intent : undefined });
  expect(sent.intent).toBe(intent);

  expect(await accept(canopy, sent[link])).toMatchObject(OK);

  expect(await isVerified(canopy)).toBe(effect === 'verifies');
});

const PEOPLE = [
  ['has a password', (canopy) => createPerson(canopy, person.password)],
  ['has no password', (canopy) => createPerson(canopy)],
  ['has signed up, unproven', signUp],
];

test.for(PEOPLE.flatMap(([who, make]) => ['before', 'after'].map((when) => [who, when, make])))(
  'an accept_url gains nothing over someone who %s, made %s the invite',
  async ([, when, make], { canopy }) => {
    const backend = await canopy.keyOf('back-office', ['identity.manage']);
    if (when === 'before') await make(canopy);
    const { shown } = await invite(canopy, backend, { email, first_name: 'Changed' });
    if (when === 'after') await make(canopy);
    const before = await storedPerson(canopy, person);

    expect(await inviteInfo(canopy, shown)).toMatchObject({ data: { intent: 'add_to_app' } });
    expect(await accept(canopy, shown)).toMatchObject(INVALID_CREDENTIALS);

    expect(await storedPerson(canopy, person)).toEqual(before);
    expect(await canopy.core.memberships.of(before.id)).toHaveLength(1);
  },
);

test('even by mail, activate never replaces the password of someone who has come to exist', async ({
  canopy,
}) => {
  const sent = await invite(canopy, await canopy.keyOf('back-office'), { email });
  await createPerson(canopy, person.password);

  expect(sent.intent).toBe('activate');
  expect(await inviteInfo(canopy, sent.mailed)).toMatchObject({ data: { intent: 'add_to_app' } });
  expect(await accept(canopy, sent.mailed)).toMatchObject(INVALID_CREDENTIALS);
  expect(await accept(canopy, sent.mailed, { password: person.password })).toMatchObject(OK);
  expect(await loginTo(canopy, 'back-office', person)).toMatchObject(OK);
});

test('of two invites accepted at once for one new email, the second replaces no password', async ({
  canopy,
}) => {
  const slugs = ['storefront', 'back-office'];
  const tokens = [];
  for (const slug of slugs)
    tokens.push((await invite(canopy, await canopy.keyOf(slug), { email })).mailed);

  const answers = await Promise.all(
    tokens.map((token, n) => accept(canopy, token, { password: `${NEW_PASSWORD}-${n}` })),
  );

  const winner = answers.findIndex(({ status }) => status === 200);
  expect(answers[1 - winner].status).toBeOneOf([401, 409]);
  const password = `${NEW_PASSWORD}-${winner}`;
  expect(await loginTo(canopy, slugs[winner], { email, password })).toMatchObject(OK);
  expect(await accept(canopy, tokens[1 - winner], { password })).toMatchObject(OK);
});

test('the mailed link gives a first password to a member who has none', async ({ canopy }) => {
  await createPerson(canopy);
  const { mailed, intent } = await invite(canopy, await canopy.keyOf('storefront'), { email });

  expect(intent).toBe('activate');
  expect(await accept(canopy, mailed)).toMatchObject(OK);
  expect(await loginTo(canopy, 'storefront', { email })).toMatchObject(OK);
  expect(await storedPerson(canopy, person)).toMatchObject({ firstName: 'Test' });
});

test.for(['storefront', 'back-office'])(
  "a mailed invite to %s drops an unproven sign-up's password, sessions and links",
  async (slug, { canopy }) => {
    await signUp(canopy);
    const squatter = await canopy.signIn(person);
    const [verification] = await canopy.mailTo(email);
    const { mailed } = await invite(canopy, await canopy.keyOf(slug), { email });
    expect(await inviteInfo(canopy, mailed)).toMatchObject({ data: { intent: 'activate' } });

    expect(await accept(canopy, mailed)).toMatchObject(OK);

    expect(await me(squatter)).toMatchObject(INVALID_TOKEN);
    expect(await refresh(squatter)).toMatchObject(INVALID_TOKEN);
    expect(await loginTo(canopy, 'storefront', person)).toMatchObject(INVALID_CREDENTIALS);
    expect(
      await canopy.post(`${DIRECT}/verify-email`, { token: verification.token }),
    ).toMatchObject(INVALID_TOKEN);
    expect(await loginTo(canopy, slug, { email })).toMatchObject(OK);
    expect(await isVerified(canopy)).toBe(true);
  },
);

test('a sign-up that verified its email keeps its password against a mailed invite', async ({
  canopy,
}) => {
  await signUp(canopy);
  const [{ token }] = await canopy.mailTo(email);
  const { mailed } = await invite(canopy, await canopy.keyOf('back-office'), { email });
  await canopy.post(`${DIRECT}/verify-email`, { token });

  expect(await accept(canopy, mailed)).toMatchObject(INVALID_CREDENTIALS);
  expect(await loginTo(canopy, 'storefront', person)).toMatchObject(OK);
});
