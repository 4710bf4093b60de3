import { describe, expect, mia } from '../../../test/harness/index.js';
import {
  challenged,
  DIRECT_DOOR,
  DOORS,
  INVALID_CODE,
  resetMfa,
  SIGNED_IN,
  test,
  withTotp,
} from '../../../test/harness/mfa.js';
import { Visitor } from '../../../test/harness/visitor.js';

const EXHAUSTED = { status: 429, code: 'mfa.too_many_attempts' };

/** Five to a challenge, each from another address. */
async function guessWrong(visitor, app, count) {
  let other;
  for (let guess = 0; guess < count; guess++) {
    if (guess % 5 === 0) other = await challenged(visitor);
    const from = `203.0.113.${guess + 1}`;
    expect(await other.answer('totp', { code: app.wrongCode() }, { from })).toMatchObject(
      INVALID_CODE,
    );
  }
}

describe.for(DOORS)('at the $name door', (door) => {
  test("ten wrong codes, over new challenges and addresses, use up the person's hour", async ({
    canopy,
    clock,
  }) => {
    const { visitor, app, recovery_codes } = await withTotp(canopy, door);
    await guessWrong(visitor, app, 10);

    const other = await challenged(visitor);
    expect(
      await other.answer('totp', { code: app.nextCode() }, { from: '198.51.100.1' }),
    ).toMatchObject({ ...EXHAUSTED, headers: { 'retry-after': '3570' } });
    expect(await other.answer('recovery-code', { code: recovery_codes[0] })).toMatchObject(
      EXHAUSTED,
    );
    expect(await visitor.post('/step-up', { factor: 'totp', code: app.code() })).toMatchObject(
      EXHAUSTED,
    );

    clock.advance({ seconds: 3570 });
    expect(await (await challenged(visitor)).answer('totp', { code: app.code() })).toMatchObject(
      SIGNED_IN,
    );
  });
});

test('guesses sent all at once get five tries of a challenge, and ten in all', async ({
  canopy,
}) => {
  const { visitor, app } = await withTotp(canopy, DIRECT_DOOR);
  const code = app.wrongCode();
  const checkedOf = async (guess) => {
    const answers = await Promise.all(Array.from({ length: 12 }, guess));
    return answers.filter((answer) => answer.code === INVALID_CODE.code).length;
  };
  const other = await challenged(visitor);

  expect(await checkedOf(() => other.answer('totp', { code }))).toBe(5);
  expect(await checkedOf(() => visitor.post('/step-up', { factor: 'totp', code }))).toBe(5);
});

test('a right code neither costs a try nor gives the wrong ones back', async ({ canopy }) => {
  const { visitor, app } = await withTotp(canopy, DIRECT_DOOR);
  await guessWrong(visitor, app, 9);
  await visitor.elsewhere().signIn('payroll', app);
  await visitor.stepUp(app.nextCode());
  await guessWrong(visitor, app, 1);

  expect(await visitor.post('/step-up', { factor: 'totp', code: app.nextCode() })).toMatchObject(
    EXHAUSTED,
  );
});

test("a spent budget stops neither the person's key nor other people, and a reset clears it", async ({
  canopy,
}) => {
  const { visitor, app } = await withTotp(canopy, DIRECT_DOOR);
  const { key } = await visitor.enrolKey({}, await visitor.stepUp(app.nextCode()));
  await guessWrong(visitor, app, 10);

  expect(await (await challenged(visitor)).answerWithKey(key)).toMatchObject(SIGNED_IN);
  const atMia = await challenged(new Visitor(canopy, DIRECT_DOOR, mia));
  expect(await atMia.answer('recovery-code', { code: 'wrong' })).toMatchObject(INVALID_CODE);

  await resetMfa(canopy, DIRECT_DOOR);
  const { app: next } = await withTotp(canopy, DIRECT_DOOR);
  expect(await (await challenged(visitor)).answer('totp', { code: next.nextCode() })).toMatchObject(
    SIGNED_IN,
  );
});
