import { describe, expect } from '../../../test/harness/index.js';
import {
  challenged,
  DIRECT_DOOR,
  DOORS,
  INVALID_CODE,
  SIGNED_IN,
  statusesOf,
  test,
  withTotp,
} from '../../../test/harness/mfa.js';

const USED = {
  status: 401,
  code: 'mfa.code_already_used',
  error: { message: expect.stringMatching(/wait for the next code/i) },
};

describe.for(DOORS)('at the $name door', (door) => {
  test('a code works once, whether it enrolled the app, met a challenge or stepped up', async ({
    canopy,
  }) => {
    const { visitor, app } = await withTotp(canopy, door);
    const [first, second] = [await challenged(visitor), await challenged(visitor)];
    expect(await first.answer('totp', { code: app.code() })).toMatchObject(USED);

    const code = app.nextCode();
    expect(await first.answer('totp', { code })).toMatchObject(SIGNED_IN);
    expect(await second.answer('totp', { code })).toMatchObject(USED);
    expect(await first.post('/step-up', { factor: 'totp', code })).toMatchObject(USED);

    await first.stepUp(app.nextCode());
    expect(await second.answer('totp', { code: app.code() })).toMatchObject(USED);
    expect(await second.answer('totp', { code })).toMatchObject(USED);
    expect(await second.answer('totp', { code: app.nextCode() })).toMatchObject(SIGNED_IN);
  });

  test('one code for four challenges at once, across two nodes, opens one session', async ({
    canopy,
    cluster,
  }) => {
    const nodes = [canopy, await cluster.start()];
    const { visitor, app } = await withTotp(canopy, door);
    const others = [];
    for (let count = 0; count < 4; count++) others.push(await challenged(visitor));
    const code = app.nextCode();

    const answers = await Promise.all(
      others.map((other, index) => other.answer('totp', { code }, { via: nodes[index % 2] })),
    );

    expect(answers.filter(({ status }) => status !== 200)).toMatchObject([USED, USED, USED]);
    expect(await canopy.db.query(`SELECT 1 FROM sessions WHERE mfa = 'met'`)).toHaveLength(1);
  });

  test('the codes of one step before and after pass, and those of two steps do not', async ({
    canopy,
    clock,
  }) => {
    const { visitor, app } = await withTotp(canopy, door);
    clock.advance({ minutes: 5 });

    for (const steps of [2, 1, 0, -1, -2]) {
      const response = await (await challenged(visitor)).answer('totp', { code: app.code(steps) });
      expect(response, `step ${steps}`).toMatchObject(
        Math.abs(steps) <= 1 ? SIGNED_IN : INVALID_CODE,
      );
    }
  });

  test('a code may start with a zero, and be typed with a space', async ({ canopy }) => {
    const { visitor, app } = await withTotp(canopy, door);
    let code = app.nextCode();
    while (!code.startsWith('0')) code = app.nextCode();
    const other = await challenged(visitor);

    expect(await other.answer('totp', { code: code.slice(1) })).toMatchObject(INVALID_CODE);
    expect(
      await other.answer('totp', { code: `${code.slice(0, 3)} ${code.slice(3)}` }),
    ).toMatchObject(SIGNED_IN);
  });

  test('nine digits, letters or no code at all are a clean refusal wherever a code is taken', async ({
    canopy,
  }) => {
    const { visitor, app } = await withTotp(canopy, door);
    const begun = await visitor.startTotp(await visitor.stepUp(app.nextCode()));
    const other = await challenged(visitor);

    for (const [code, status] of [
      [`${app.nextCode()}000`, 401],
      ['abcdef', 401],
      ['', 401],
      [null, 400],
      ['1'.repeat(65), 400],
    ]) {
      const answers = [
        await begun.finish({ code }),
        await other.answer('totp', { code }),
        await visitor.post('/step-up', { factor: 'totp', code }),
      ];
      expect(statusesOf(answers), String(code)).toEqual([status, status, status]);
    }
  });
});

test('each of two authenticator apps answers', async ({ canopy }) => {
  const { visitor, app } = await withTotp(canopy, DIRECT_DOOR);
  const { app: spare } = await visitor.enrolTotp(await visitor.stepUp(app.nextCode()));

  for (const code of [spare.nextCode(), app.code()])
    expect(await (await challenged(visitor)).answer('totp', { code })).toMatchObject(SIGNED_IN);
});
