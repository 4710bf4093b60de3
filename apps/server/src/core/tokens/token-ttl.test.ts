import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTtl, ttlSeconds } from './token-ttl.js';

const RUNS = { seed: 3600, numRuns: 300 };
const SECONDS = { s: 1, m: 60, h: 3600, d: 86_400 };
const spaces = fc.constantFrom('', ' ', '\t', '\u00a0');
const REFUSED = expect.objectContaining({ code: 'request.validation_failed' });

test('a time from 2m to 1d is taken in any unit, case and spacing, and any other is refused', () => {
  const edges = [0, 1, 2, 24, 25, 119, 120, 1440, 1441, 86_400, 86_401];
  const amounts = fc.oneof(fc.constantFrom(...edges), fc.nat(2000), fc.nat(10_000_000));
  fc.assert(
    fc.property(amounts, fc.constantFrom(...'smhdSMHD'), spaces, (amount, unit, space) => {
      const typed = `${space}${amount}${space}${unit}${space}`;
      const seconds = amount * SECONDS[unit.toLowerCase()];
      if (seconds < 120 || seconds > 86_400) expect(() => parseTtl(typed)).toThrow(REFUSED);
      else
        expect([parseTtl(typed), ttlSeconds(parseTtl(typed))]).toEqual([
          amount + unit.toLowerCase(),
          seconds,
        ]);
    }),
    RUNS,
  );
});

test('text that is not a whole number and one unit is refused', () => {
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }).filter((text) => !/\d/.test(text)),
    fc.stringMatching(/^(\d{1,4}|-\d{1,2}[mh]|\d\.\d[mh]|\dh\d{1,2}m|\de\ds|\d{1,3}(ms|w|y))$/),
  );
  fc.assert(
    fc.property(texts, (text) => {
      expect(() => parseTtl(text)).toThrow(REFUSED);
    }),
    RUNS,
  );
});
