import fc from 'fast-check';
import { login } from '../../../test/harness/direct-api.js';
import { alex, expect, test } from '../../../test/harness/index.js';
import { normaliseEmail } from './email.js';

const RUNS = { seed: 20_260_404, numRuns: 500 };

const textOf = (characters, maxLength) =>
  fc.string({ unit: fc.constantFrom(...characters), minLength: 1, maxLength });
const word = textOf('abcxyz019éüñж', 10);
const address = fc
  .tuple(word, word, word)
  .map(([first, tag, host]) => `${first}+${tag}@${host}.com`);
const padding = textOf(' \t\n\u00a0\u200b\u200e\ufeff', 3);

/** A good address with one character of any kind put into it: close enough to be accepted often. */
const nearAddress = fc
  .tuple(
    address,
    fc.nat(40),
    fc.oneof(
      textOf('@.,;:<>()[]"\\/%#? \r\n\0İẞΣ\u0301\u212a。＠／', 1),
      fc.string({ unit: 'binary', maxLength: 1 }),
    ),
  )
  .map(
    ([text, place, extra]) =>
      text.slice(0, place % text.length) + extra + text.slice(place % text.length),
  );

test.for([
  [' Sam@Example.COM\n', 'sam@example.com'],
  ["o'brien+shop@example.co.uk", "o'brien+shop@example.co.uk"],
  ['first.last@gmail.com', 'first.last@gmail.com'],
  ['Jose\u0301@example.com', 'jos\u00e9@example.com'],
  ['sam@Bücher.example', 'sam@xn--bcher-kva.example'],
  [`${'a'.repeat(64)}@example.com`, `${'a'.repeat(64)}@example.com`],
])('%j is stored as %j', ([typed, stored]) => {
  expect(normaliseEmail(typed)).toBe(stored);
});

test('what is not one plain address is refused', () => {
  const refused = [
    '',
    'sam',
    'sam@',
    '@example.com',
    'sam@example',
    'sam@example.com@example.com',
    'sam smith@example.com',
    '.sam@example.com',
    'sam..smith@example.com',
    'sam@example..com',
    'sam@-example.com',
    'sam@192.0.2.1',
    'sam@ex%61mple.com',
    'sam@example.com/path',
    'Sam <sam@example.com>',
    'sam@example.com\r\nBcc: x',
    `${'a'.repeat(65)}@example.com`,
    `${'é'.repeat(33)}@example.com`,
    `sam@${'abcdefghi.'.repeat(25)}com`,
  ];

  expect(refused.filter((typed) => normaliseEmail(typed) !== null)).toEqual([]);
});

test('case, Unicode form and pasted padding never make another address', () => {
  fc.assert(
    fc.property(address, padding, padding, (email, before, after) => {
      const stored = normaliseEmail(email);
      expect(stored).not.toBeNull();
      expect(normaliseEmail(before + email.toUpperCase().normalize('NFD') + after)).toBe(stored);
    }),
    RUNS,
  );
});

test('whatever is accepted is stable, and safe in a mail header', () => {
  fc.assert(
    fc.property(nearAddress, (typed) => {
      const stored = normaliseEmail(typed);
      fc.pre(stored !== null);
      expect(normaliseEmail(stored)).toBe(stored);
      expect(stored).toMatch(/^[^\s\p{C}@,;:<>()[\]"\\]+@[a-z0-9.-]+$/u);
    }),
    RUNS,
  );
});

test('an email is one person however it is typed, held by a unique index', async ({ canopy }) => {
  const { directory } = await canopy.tenant('storefront');
  const create = (typed) =>
    canopy.core.people.create({
      directoryId: directory.id,
      email: normaliseEmail(typed),
      firstName: '',
      lastName: '',
    });

  const created = await Promise.all(
    ['Sam@Example.com', 'sam@example.com', ' SAM@EXAMPLE.COM'].map(create),
  );

  expect(created.filter(Boolean)).toHaveLength(1);
  expect(
    (await login(canopy, { ...alex, email: ' Alex@ACME.com\u200b' })).data.identity.email,
  ).toBe(alex.email);
});
