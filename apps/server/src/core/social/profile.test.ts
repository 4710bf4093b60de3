import fc from 'fast-check';
import { expect, test } from 'vitest';
import { normaliseEmail } from '../people/email.js';
import { readProfile } from './profile.js';

const SEEDED = { seed: 6, numRuns: 1000 };

const awkward = fc.string({
  unit: fc.constantFrom('a', 'É', ' ', '\0', '\n', '\ud83d', '😀', '@', 'x'.repeat(49)),
  maxLength: 12,
});
const anything = fc.oneof(awkward, fc.jsonValue(), fc.constant(undefined));
const claimed = fc.record({
  subject: fc.constant('1'),
  email: fc.oneof(anything, fc.emailAddress()),
  emailProven: fc.oneof(fc.boolean(), anything),
  name: anything,
  firstName: anything,
  lastName: anything,
  avatarUrl: fc.oneof(
    anything,
    fc.webUrl(),
    awkward.map((path) => `https://a.test/${path.repeat(20)}`),
    fc.constantFrom('javascript:alert(1)', 'data:image/png;base64,AA'),
  ),
});

test('whatever comes with a subject gives a profile that can be stored and shown', () => {
  fc.assert(
    fc.property(claimed, (input) => {
      const { email, emailProven, firstName, lastName, avatarUrl } = readProfile(input);
      for (const name of [firstName, lastName]) {
        expect(name).toMatch(/^[^\p{Cc}\p{Cs}]*$/u);
        expect(name.length).toBeLessThanOrEqual(100);
      }
      expect(email).toBe(email && normaliseEmail(email));
      expect(emailProven).toBe(email !== null && input.emailProven === true);
      expect(String(avatarUrl)).toMatch(/^(null|https?:\/\/[\x21-\x7e]{1,2041})$/);
    }),
    SEEDED,
  );
});

test('a subject is kept exactly or refused, so two accounts never become one', () => {
  fc.assert(
    fc.property(fc.oneof(anything, fc.double(), fc.maxSafeInteger()), (subject) => {
      const isUsableText =
        typeof subject === 'string' &&
        subject !== '' &&
        [...subject].length <= 255 &&
        subject.isWellFormed() &&
        !/\p{Cc}/u.test(subject);
      if (isUsableText || Number.isSafeInteger(subject))
        expect(readProfile({ subject }).subject).toBe(String(subject));
      else expect(() => readProfile({ subject })).toThrow('subject');
    }),
    SEEDED,
  );
});

test.for([
  [{ firstName: 'Mary Ann', lastName: 'Lee', name: 'Other' }, 'Mary Ann', 'Lee'],
  [{ name: ' Mary Ann Lee\n' }, 'Mary Ann', 'Lee'],
  [{ lastName: 'Lee', name: 'Mary Lee' }, 'Mary', 'Lee'],
  [{ lastName: 'Lee' }, '', 'Lee'],
  [{ name: 42 }, '', ''],
])('the names of %j are "%s" and "%s"', ([names, firstName, lastName]) => {
  expect(readProfile({ subject: '1', ...names })).toMatchObject({ firstName, lastName });
});
