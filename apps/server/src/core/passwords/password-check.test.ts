import { INVALID_CREDENTIALS, login, OK } from '../../../test/harness/direct-api.js';
import { alex, expect, test } from '../../../test/harness/index.js';
import { addPerson } from '../../../test/harness/population.js';

const personWith = async (canopy, password) =>
  addPerson(canopy, await canopy.tenant('storefront'), 'new@acme.com', password);

test('the last character of a 100-character password counts', async ({ canopy }) => {
  const person = await personWith(canopy, `${'x'.repeat(99)}a`);

  expect(await login(canopy, person)).toMatchObject(OK);
  for (const password of [
    `${'x'.repeat(99)}b`,
    'x'.repeat(99),
    `${person.password} `,
    person.password.toUpperCase(),
  ]) {
    expect(await login(canopy, { ...person, password })).toMatchObject(INVALID_CREDENTIALS);
  }
});

test('a password works however the keyboard encodes it, but not without its accents', async ({
  canopy,
}) => {
  const person = await personWith(canopy, 'cre\u0300me bru\u0302le\u0301e 42');

  for (const password of [person.password, 'cr\u00e8me br\u00fbl\u00e9e 42', 'crème brûlée ４２']) {
    expect(await login(canopy, { ...person, password })).toMatchObject(OK);
  }
  expect(await login(canopy, { ...person, password: 'creme brulee 42' })).toMatchObject(
    INVALID_CREDENTIALS,
  );
});

test('a password that is too short or too long is 400, whoever the email belongs to', async ({
  canopy,
}) => {
  for (const length of [0, 7, 129, 400, 2000]) {
    const guess = { ...alex, password: 'x'.repeat(length) };
    const known = await login(canopy, guess);
    const unknown = await login(canopy, { ...guess, email: 'nobody@acme.com' });

    expect(known).toMatchObject({
      status: 400,
      error: { code: 'request.validation_failed', details: [expect.stringMatching(/^password /)] },
    });
    expect(unknown.body).toEqual(known.body);
  }
});

test('a short password that was set under other rules still works', async ({ canopy }) => {
  expect(await login(canopy, await personWith(canopy, 'short'))).toMatchObject(OK);
});
