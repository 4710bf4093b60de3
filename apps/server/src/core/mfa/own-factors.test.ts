import { claimsOf, NOT_FOUND } from '../../../test/harness/direct-api.js';
import { describe, expect } from '../../../test/harness/index.js';
import {
  challenged,
  DOORS,
  INVALID_CODE,
  NO_CONTENT,
  SIGNED_IN,
  STEP_UP_INVALID,
  test,
  UNAVAILABLE,
  withTotp,
} from '../../../test/harness/mfa.js';

describe.for(DOORS)('at the $name door', (door) => {
  test('a removed factor answers no more, and the others and the recovery codes stay', async ({
    canopy,
  }) => {
    const { visitor, app, factor, recovery_codes } = await withTotp(canopy, door);
    const proof = await visitor.stepUp(app.nextCode());
    const { factor: kept } = await visitor.enrolKey({}, proof);
    const waiting = await challenged(visitor);

    expect(await visitor.delete(`/factors/${factor.id}`, proof)).toMatchObject(NO_CONTENT);

    expect(await visitor.factors()).toEqual([kept]);
    expect(await visitor.delete(`/factors/${factor.id}`, proof)).toMatchObject(NOT_FOUND);
    expect(await visitor.post('/step-up', { factor: 'totp', code: app.nextCode() })).toMatchObject(
      INVALID_CODE,
    );
    expect(await waiting.answer('totp', { code: app.code() })).toMatchObject(UNAVAILABLE);
    expect(await waiting.answer('recovery-code', { code: recovery_codes[0] })).toMatchObject(
      SIGNED_IN,
    );
  });

  test('the last factor takes the recovery codes and the step-up along, and the next brings new codes', async ({
    canopy,
  }) => {
    const {
      visitor,
      app,
      factor,
      recovery_codes: [code],
    } = await withTotp(canopy, door);
    const proof = await visitor.stepUp(app.nextCode());

    expect(await visitor.delete(`/factors/${factor.id}`, proof)).toMatchObject(NO_CONTENT);

    expect(await visitor.post('/step-up', { factor: 'recovery_code', code })).toMatchObject(
      INVALID_CODE,
    );
    expect(await visitor.post('/recovery-codes/regenerate', undefined, proof)).toMatchObject(
      STEP_UP_INVALID,
    );
    expect(await visitor.elsewhere().login('storefront')).toMatchObject(SIGNED_IN);
    expect(await visitor.enrolTotp()).toMatchObject({
      recovery_codes: { length: 10 },
      recovery_codes_generation: 2,
    });
  });

  test("another person's factor is as unknown as a made-up one", async ({ canopy }) => {
    const [{ id: ofMia }] = await canopy.db.query('SELECT id FROM factors');
    const { visitor, app } = await withTotp(canopy, door);
    const proof = await visitor.stepUp(app.nextCode());

    for (const id of [ofMia, crypto.randomUUID(), 'no-uuid'])
      expect(await visitor.delete(`/factors/${id}`, proof)).toMatchObject(NOT_FOUND);
    expect(await canopy.db.query('SELECT 1 FROM factors')).toHaveLength(2);
  });

  test('the person is mailed, and the audit log written, when a factor is added or removed', async ({
    canopy,
  }) => {
    const { visitor, app, factor } = await withTotp(canopy, door);
    const proof = await visitor.stepUp(app.nextCode());
    const { factor: second } = await visitor.enrolKey({}, proof);
    await visitor.delete(`/factors/${factor.id}`);
    await visitor.delete(`/factors/${factor.id}`, proof);

    expect((await canopy.mailTo(door.person.email)).map(({ subject }) => subject)).toEqual(
      ['removed from', 'added to', 'added to'].map((change) =>
        expect.stringContaining(`factor was ${change} your`),
      ),
    );
    const eventOf = ({ id, type }) => ({
      actorId: claimsOf(visitor.browser).sub,
      metadata: { factor_id: id, type },
    });
    expect(await canopy.auditEvents('mfa.factor_added')).toMatchObject(
      [factor, second].map(eventOf),
    );
    expect(await canopy.auditEvents('mfa.factor_removed')).toMatchObject([eventOf(factor)]);
  });
});
