import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lengthProblem, normalisePassword } from './password-text.js';

const RUNS = { seed: 20_260_404, numRuns: 500 };
const anyText = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: 'grapheme' }));

test('every Unicode form of a password is the same password, of the same length', () => {
  fc.assert(
    fc.property(anyText, fc.constantFrom('NFC', 'NFD', 'NFKC', 'NFKD'), (typed, form) => {
      expect(normalisePassword(typed.normalize(form))).toBe(normalisePassword(typed));
      expect(lengthProblem(typed.normalize(form))).toBe(lengthProblem(typed));
    }),
    RUNS,
  );
});

test('an ASCII password is never trimmed, cut or changed in case', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary-ascii', maxLength: 300, size: 'max' }), (typed) => {
      expect(normalisePassword(` ${typed} `)).toBe(` ${typed} `);
    }),
    RUNS,
  );
});

test.for(['a', 'é', 'e\u0301', '🌳'])(
  'a password has 8 to 128 of %j, whatever its bytes',
  (unit) => {
    expect([7, 8, 128, 129].map((count) => lengthProblem(unit.repeat(count)))).toEqual([
      'must have at least 8 characters',
      null,
      null,
      'must have at most 128 characters',
    ]);
  },
);
