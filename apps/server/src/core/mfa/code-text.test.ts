import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stepAt, totpCode } from '../../../test/harness/authenticator-app.js';
import { normaliseCode } from './code-text.js';
import { matchingStep } from './totp.js';

const RUNS = { seed: 6238, numRuns: 200 };
const FULL_WIDTH_OFFSET = 0xfee0;

const secrets = fc.stringMatching(/^[A-Z2-7]{32}$/);
const times = fc.date({
  min: new Date('2001-01-01'),
  max: new Date('2100-01-01'),
  noInvalidDate: true,
});
const noise = fc.constantFrom('', ' ', '-', '\t', '\n', '\u00a0', '\u2013', '\u200b', '\ufeff');
const shapes = fc.constantFrom(
  (char) => char,
  (char) => char.toLowerCase(),
  (char) => String.fromCodePoint(char.codePointAt(0) + FULL_WIDTH_OFFSET),
);
/** A way to type or paste a code of up to 16 characters. */
const typists = fc.array(fc.tuple(noise, shapes, noise), { minLength: 16, maxLength: 16 }).map(
  (habits) => (code) =>
    code.replace(/./g, (char, index) => {
      const [before, shape, after] = habits[index];
      return before + shape(char) + after;
    }),
);

test('case, spaces, dashes, invisible marks and full-width characters do not change a code', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[A-Z0-9]{1,16}$/), typists, (code, type) => {
      expect(normaliseCode(type(code))).toBe(code);
    }),
    RUNS,
  );
});

test("RFC 6238's own example matches its step", () => {
  expect(
    matchingStep('GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ', '081804', new Date(1_111_111_109_000)),
  ).toBe(0x23523ec);
});

test('at any moment, a code matches its own step if that is at most one away, and otherwise none', () => {
  const edges = [0, 999, 29_000, 29_999].map((ms) => new Date(1_800_000_000_000 + ms));
  fc.assert(
    fc.property(
      secrets,
      fc.oneof(times, fc.constantFrom(...edges)),
      fc.integer({ min: -3, max: 3 }),
      typists,
      (secret, now, ahead, type) => {
        const step = stepAt(now) + ahead;
        expect(matchingStep(secret, type(totpCode(secret, step)), now)).toBe(
          Math.abs(ahead) <= 1 ? step : null,
        );
      },
    ),
    RUNS,
  );
});

test('text that is not six digits matches no step, and never throws', () => {
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.stringMatching(/^(\d{0,5}|\d{7,12}|[٠-٩]{6}|\d{5}[a-z.])$/),
  );
  fc.assert(
    fc.property(secrets, texts, times, (secret, text, now) => {
      expect(matchingStep(secret, text, now)).toBeNull();
    }),
    RUNS,
  );
});
