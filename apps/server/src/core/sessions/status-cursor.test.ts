import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatStatusCursor, parseStatusCursor } from './status-cursor.js';

const RUNS = { seed: 20_260_404, numRuns: 500 };

test('a cursor reads back as it was written, and needs no escaping in a query', () => {
  const transactionId = fc.bigInt(0n, 10n ** 18n - 1n);
  const cursors = fc.record(
    { horizon: transactionId, after: fc.record({ transactionId, sessionId: fc.uuid() }) },
    { requiredKeys: ['horizon'] },
  );
  fc.assert(
    fc.property(cursors, (cursor) => {
      const text = formatStatusCursor(cursor);
      expect(parseStatusCursor(text)).toEqual(cursor);
      expect(encodeURIComponent(text)).toBe(text);
    }),
    RUNS,
  );
});

test('the parser passes on only what Postgres takes for a bigint and a uuid', () => {
  const number = fc.oneof(fc.bigInt(-9n, 2n ** 65n).map(String), fc.nat().map(String), fc.string());
  const id = fc.oneof(fc.uuid(), fc.stringMatching(/^[0-9a-f-]{36}$/));
  fc.assert(
    fc.property(number, number, id, (...parts) => {
      const cursor = parseStatusCursor(parts.join('.'));
      fc.pre(cursor !== null);
      for (const value of [cursor.horizon, cursor.after.transactionId]) {
        expect(BigInt.asUintN(63, value)).toBe(value);
      }
      expect(cursor.after.sessionId.split('-').map(({ length }) => length)).toEqual([
        8, 4, 4, 4, 12,
      ]);
    }),
    RUNS,
  );
});
