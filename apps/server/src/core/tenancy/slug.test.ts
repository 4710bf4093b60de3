import fc from 'fast-check';
import { expect, test } from 'vitest';
import { slugFrom } from './slug.js';

const RUNS = { seed: 20_260_406, numRuns: 500 };
const anyName = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: 'grapheme' }),
  fc.string({ unit: fc.constantFrom(..."aB3é -_'ﬃ"), maxLength: 100, size: 'max' }),
);

test.for([
  ['Café Müller', 'cafe-muller'],
  ["  O'Brien & Sons, Inc. ", 'obrien-sons-inc'],
  ['ＡＣＭＥ　２', 'acme-2'],
  ['İstanbul', 'istanbul'],
  ['--a__b--', 'a-b'],
])('%j gives the slug %s', ([name, slug]) => {
  expect(slugFrom(name)).toBe(slug);
});

test('any name gives a slug that is valid, has room for a suffix, and is its own slug', () => {
  fc.assert(
    fc.property(anyName, (name) => {
      const slug = slugFrom(name);
      expect(slug).toMatch(/^[a-z0-9]+(-[a-z0-9]+)*$/);
      expect(`${slug}-suffix`.length).toBeLessThanOrEqual(63);
      expect(slugFrom(slug)).toBe(slug);
    }),
    RUNS,
  );
});

test('a name gives one slug however the keyboard encodes it', () => {
  fc.assert(
    fc.property(anyName, fc.constantFrom('NFC', 'NFD', 'NFKC'), (rest, form) => {
      expect(slugFrom(`a${rest}`.normalize(form))).toBe(slugFrom(`a${rest}`));
    }),
    RUNS,
  );
});

test('names with no Latin letter or digit do not all get one slug', () => {
  expect(new Set(['森', 'Лес', '🌳'].map(slugFrom)).size).toBe(3);
});
