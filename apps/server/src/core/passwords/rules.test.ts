import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lengthProblem } from './password-text.js';
import { passwordProblems } from './rules.js';

const RUNS = { seed: 20_260_405, numRuns: 300 };
const NONE = new Set();
const anyText = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: 'grapheme' }));
const anyKind = fc.constantFrom('portal', 'own', 'shared');

const CLASSES = {
  'an upper-case letter': ['A', 'Z', 'É', 'Ж', 'Ａ'],
  'a lower-case letter': ['a', 'z', 'ß', 'ж', 'e\u0301'],
  'a digit': ['0', '9', '٣', '７'],
  'a symbol': ['!', '_', ' ', '€', '🌳'],
};

test('portal and own Directories name exactly the kinds of character that are missing', () => {
  const names = Object.keys(CLASSES);
  const cases = fc.subarray(names).chain((present) =>
    fc.record({
      present: fc.constant(present),
      characters: fc.tuple(...present.map((name) => fc.constantFrom(...CLASSES[name]))),
      kind: fc.constantFrom('portal', 'own'),
    }),
  );
  fc.assert(
    fc.property(cases, ({ present, characters, kind }) => {
      // A letter with no case counts for the length alone.
      expect(passwordProblems('森'.repeat(8) + characters.join(''), kind, NONE)).toEqual(
        names.filter((name) => !present.includes(name)).map((name) => `must contain ${name}`),
      );
    }),
    RUNS,
  );
});

test('a shared Directory asks for no kind of character', () => {
  fc.assert(
    fc.property(anyText, (typed) => {
      expect(passwordProblems(typed, 'shared', NONE)).toEqual([lengthProblem(typed) ?? []].flat());
    }),
    RUNS,
  );
});

test('the verdict is the same however the keyboard encodes a password', () => {
  fc.assert(
    fc.property(anyText, anyKind, fc.constantFrom('NFC', 'NFD', 'NFKD'), (typed, kind, form) => {
      expect(passwordProblems(typed.normalize(form), kind, NONE)).toEqual(
        passwordProblems(typed, kind, NONE),
      );
    }),
    RUNS,
  );
});

test('a common password is refused in any case and width, but may be part of a longer one', () => {
  const common = new Set(['sunshine1']);
  const spellings = fc.mixedCase(fc.constantFrom('sunshine1', 'ｓｕｎｓｈｉｎｅ１'));
  fc.assert(
    fc.property(spellings, anyKind, (typed, kind) => {
      expect(passwordProblems(typed, kind, common).at(-1)).toMatch(/too common/);
      expect(passwordProblems(`${typed} On a hill`, kind, common)).toEqual([]);
    }),
    RUNS,
  );
});
