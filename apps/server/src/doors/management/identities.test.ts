import { NOT_FOUND, OK } from '../../../test/harness/direct-api.js';
import { ACME, alex, expect, mia, sam, test } from '../../../test/harness/index.js';
import {
  CONFLICT,
  create,
  CREATED,
  IDENTITIES,
  identityBody,
  invalid,
  listed,
  loginTo,
  NEW_PASSWORD,
  race,
  signInAsOwner,
} from '../../../test/harness/management.js';
import { storedPerson } from '../../../test/harness/population.js';

const EMAIL_TAKEN = { status: 409, code: 'auth.email_taken' };

test('a created identity can sign in at once, gets no mail, and shows no password', async ({
  canopy,
}) => {
  const backend = await canopy.keyOf('storefront');
  const fields = { external_id: 'crm-1', metadata: { plan: 'pro', seats: [1, { a: null }] } };
  const body = identityBody({ ...fields, email: ' New@Example.com ', password: NEW_PASSWORD });

  const made = await create(backend, IDENTITIES, body);

  expect(made).toMatchObject({
    ...fields,
    email: 'new@example.com',
    is_active: true,
    email_verified: false,
  });
  expect(JSON.stringify(made)).not.toMatch(/passw|argon/i);
  expect((await backend.get(`${IDENTITIES}/${made.id}`)).data).toEqual(made);
  expect(await loginTo(canopy, 'storefront', made)).toMatchObject(OK);
  expect(await canopy.mailTo(made.email)).toEqual([]);
});

test('an email and an external id are each unique in a Directory, also in parallel', async ({
  canopy,
}) => {
  const [backend, notes] = [await canopy.keyOf('storefront'), await canopy.keyOf('notes')];
  const add = (fields, client = backend) => client.post(IDENTITIES, identityBody(fields));

  expect(await add({ email: 'ALEX@acme.com' })).toMatchObject(EMAIL_TAKEN);
  expect(await add({ email: mia.email })).toMatchObject(EMAIL_TAKEN);
  expect(await race(4, () => add({ email: 'twin@example.com' }))).toEqual([201, 409, 409, 409]);
  expect(await race(4, () => add({ external_id: 'crm-1' }))).toEqual([201, 409, 409, 409]);
  const { id } = await storedPerson(canopy, alex);
  expect(await backend.patch(`${IDENTITIES}/${id}`, { external_id: 'crm-1' })).toMatchObject(
    CONFLICT,
  );
  expect(await add({ email: alex.email, external_id: 'crm-1' }, notes)).toMatchObject(CREATED);
});

test("bad and unknown fields are refused by name, and a password by its Directory's rule", async ({
  canopy,
}) => {
  const [backend, notes] = [await canopy.keyOf('storefront'), await canopy.keyOf('notes')];
  const path = `${IDENTITIES}/${(await storedPerson(canopy, alex)).id}`;

  for (const [field, value] of [
    ['email', 'no-at-sign'],
    ['first_name', undefined],
    ['last_name', 'two\nlines'],
    ['password', 'short'],
    ['password', 'password'],
    ['metadata', ['a list']],
    ['external_id', ''],
    ['application_id', 'app_demo'],
    ['email_verified', true],
  ]) {
    const response = await backend.post(IDENTITIES, identityBody({ [field]: value }));
    expect.soft(response, field).toMatchObject(invalid(field));
  }
  for (const field of ['email', 'password', 'firstName', 'is_active'])
    expect.soft(await backend.patch(path, { [field]: 'text' })).toMatchObject(invalid(field));
  const phrase = identityBody({ password: 'only lower case words' });
  expect(await notes.post(IDENTITIES, phrase)).toMatchObject(invalid('password'));
  expect(await backend.post(IDENTITIES, phrase)).toMatchObject(CREATED);
});

test('a change touches only the fields sent, and replaces metadata whole', async ({ canopy }) => {
  const backend = await canopy.keyOf('storefront');
  const body = identityBody({ external_id: 'crm-1', metadata: { old: true } });
  const made = await create(backend, IDENTITIES, body);
  const path = `${IDENTITIES}/${made.id}`;
  const changes = { first_name: 'Zoë', external_id: null, metadata: { new: true } };

  expect((await backend.patch(path, {})).data).toEqual(made);
  expect((await backend.patch(path, changes)).data).toEqual({ ...made, ...changes });
  expect((await backend.get(path)).data).toEqual({ ...made, ...changes });
});

test('metadata holds 16 KiB, counted in bytes', async ({ canopy }) => {
  const backend = await canopy.keyOf('storefront');
  const full = { a: 'é'.repeat((16 * 1024 - '{"a":""}'.length) / 2) };
  const over = { metadata: { a: `${full.a}x` } };

  const { id } = await create(backend, IDENTITIES, identityBody({ metadata: full }));

  expect(await backend.post(IDENTITIES, identityBody(over))).toMatchObject(invalid('metadata'));
  expect(await backend.patch(`${IDENTITIES}/${id}`, over)).toMatchObject(invalid('metadata'));
});

test('an Application sees only its members, and the Account everyone', async ({ canopy }) => {
  const [backend, portal] = [await canopy.keyOf('storefront'), await signInAsOwner(canopy)];
  const emails = (client, path) => listed(client, `${path}?sort_by=email`, 'email');
  await create(await canopy.keyOf('notes'), IDENTITIES, identityBody({ email: 'zed@example.com' }));
  const { id } = await storedPerson(canopy, mia);

  for (const client of [backend, portal]) {
    expect(await emails(client, IDENTITIES)).toEqual([alex.email, sam.email]);
    for (const unknown of [id, crypto.randomUUID(), 'not-an-id'])
      expect(await client.get(`${IDENTITIES}/${unknown}`)).toMatchObject(NOT_FOUND);
  }
  expect(await emails(portal, `${ACME}/identities`)).toEqual([
    alex.email,
    mia.email,
    sam.email,
    'zed@example.com',
  ]);
});

test("the Account's pages interleave its Directories in order, in a search too", async ({
  canopy,
}) => {
  const portal = await signInAsOwner(canopy);
  const backends = [await canopy.keyOf('storefront'), await canopy.keyOf('notes')];
  const emails = Array.from({ length: 7 }, (_, index) => `paged${index}@example.com`);
  for (const [index, email] of emails.entries())
    await create(backends[index % 3 ? 0 : 1], IDENTITIES, identityBody({ email }));
  const pages = async (query) => {
    const path = (page) => `${ACME}/identities?sort_by=email&take=2&page=${page}&${query}`;
    const all = [1, 2, 3, 4, 5, 6].map((page) => listed(portal, path(page), 'email'));
    return (await Promise.all(all)).flat();
  };

  expect(await pages('order=asc')).toEqual([alex.email, mia.email, ...emails, sam.email]);
  expect(await pages('order=desc&q=paged')).toEqual(emails.toReversed());
});

test('pages hold everyone once, even those made in one instant with one name', async ({
  canopy,
}) => {
  const backend = await canopy.keyOf('notes');
  const identities = Array.from({ length: 25 }, () => identityBody());
  await backend.post(`${IDENTITIES}/bulk-create`, { identities });
  const pagination = async (query) => (await backend.get(IDENTITIES + query)).body.pagination;

  expect(await pagination('')).toEqual({
    page: 1,
    take: 20,
    item_count: 25,
    page_count: 2,
    has_previous_page: false,
    has_next_page: true,
  });
  expect(await pagination('?page=2')).toMatchObject({
    has_previous_page: true,
    has_next_page: false,
  });
  for (const sort of ['created_at', 'last_name']) {
    const pages = await Promise.all(
      [1, 2, 3, 4].map((page) =>
        listed(backend, `${IDENTITIES}?take=10&page=${page}&sort_by=${sort}`, 'email'),
      ),
    );
    expect(pages.map(({ length }) => length)).toEqual([10, 10, 5, 0]);
    expect(new Set(pages.flat())).toEqual(new Set(identities.map(({ email }) => email)));
  }
  for (const query of [
    'page=0',
    'take=0',
    'take=101',
    'take=1.5',
    'sort_by=password_hash',
    'order=up',
  ])
    expect(await backend.get(`${IDENTITIES}?${query}`)).toMatchObject(invalid(query.split('=')[0]));
});

test('a list is sorted, filtered, and searched for the text as it is typed', async ({
  canopy,
  clock,
}) => {
  const backend = await canopy.keyOf('notes');
  const people = [
    ['b_b@example.com', 'Ann', 'Young', '100%'],
    ['bxb@example.com', 'Cy', "O'Neil", '1000'],
    ['a@example.com', 'Bo', 'Abe', 'dom\\user'],
  ];
  const ids = [];
  for (const [email, first_name, last_name, external_id] of people) {
    clock.advance({ seconds: 1 });
    ids.push((await create(backend, IDENTITIES, { email, first_name, last_name, external_id })).id);
  }
  await backend.post(`${IDENTITIES}/${ids[1]}/deactivate`);

  for (const [query, names] of [
    [{}, ['Bo', 'Cy', 'Ann']],
    [{ order: 'ASC' }, ['Ann', 'Cy', 'Bo']],
    [{ sort_by: 'first_name' }, ['Ann', 'Bo', 'Cy']],
    [{ sort_by: 'last_name', order: 'desc' }, ['Ann', 'Cy', 'Bo']],
    [{ sort_by: 'email', take: 1 }, ['Bo']],
    [{ is_active: false }, ['Cy']],
    [{ q: ' ann YOUNG ' }, ['Ann']],
    [{ q: 'b_b' }, ['Ann']],
    [{ q: '%' }, ['Ann']],
    [{ q: '100' }, ['Cy', 'Ann']],
    [{ q: '\\' }, ['Bo']],
    [{ q: "o'neil" }, ['Cy']],
    [{ q: 'nobody' }, []],
  ]) {
    const path = `${IDENTITIES}?${new URLSearchParams(query)}`;
    expect.soft(await listed(backend, path, 'first_name'), path).toEqual(names);
  }
});
