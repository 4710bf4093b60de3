import fc from 'fast-check';
import { expect, test } from 'vitest';
import { displayName, splitName } from './display-name.js';

const RUNS = { seed: 200, numRuns: 300 };
const pieces = fc.oneof(
  fc.constantFrom(' ', '  ', '\u00a0', '\u3000'),
  fc.string({ unit: 'grapheme', maxLength: 6 }),
);

test('any name comes back as it was typed but for the space around it, and a blank one as null', () => {
  fc.assert(
    fc.property(fc.array(pieces), (parts) => {
      const name = parts.join('');
      expect(displayName(splitName(name))).toBe(name.trim() || null);
    }),
    RUNS,
  );
});

test('the last word is the last name, and a single word the first', () => {
  const word = fc.stringMatching(/^[A-Za-z'-]{1,10}$/);
  fc.assert(
    fc.property(fc.array(word, { minLength: 1 }), word, (first, lastName) => {
      const firstName = first.join(' ');
      expect(splitName(`${firstName} ${lastName}`)).toEqual({ firstName, lastName });
      expect(splitName(lastName)).toEqual({ firstName: lastName, lastName: '' });
    }),
    RUNS,
  );
});
