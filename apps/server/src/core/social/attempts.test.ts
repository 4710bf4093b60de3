import { describe, expect } from '../../../test/harness/index.js';
import { statusesOf } from '../../../test/harness/mfa.js';
import {
  AUTH,
  BAD_STATE,
  jane,
  landed,
  LANDING,
  Social,
  test,
  TOKENS,
} from '../../../test/harness/social.js';

const CALLBACK = `${AUTH}/oauth/google/callback`;

test.beforeEach(async ({ social }) => {
  await social.register('google');
});

describe('the state', () => {
  test('works only in the browser that began, and another does not spend it', async ({
    canopy,
    social,
  }) => {
    const { finish, started } = await social.begin('google', jane, { redirect_to: LANDING });
    const [[name, cookie]] = Object.entries(started.setCookies);
    const other = await social.begin('google', jane);

    expect(cookie).toMatchObject({ httponly: true, samesite: 'Lax', path: CALLBACK });
    expect(await finish({ browser: canopy.browser() })).toMatchObject(BAD_STATE);
    const cookies = { [name]: Object.values(other.browser.jar)[0] };
    expect(await finish({ cookies })).toMatchObject(BAD_STATE);
    expect(landed(await finish())).toHaveProperty('code');
  });

  test('works once, even in a race, and its cookie is then cleared', async ({ social }) => {
    const { finish, browser } = await social.begin('google', jane);
    const cookies = { ...browser.jar };
    const answers = await Promise.all([1, 2, 3, 4].map(() => finish({ cookies })));

    expect(statusesOf(answers)).toEqual([200, 400, 400, 400]);
    expect(await finish({ cookies })).toMatchObject(BAD_STATE);
    expect(browser.jar).toEqual({});
  });

  test('lasts 15 minutes', async ({ clock, social }) => {
    const [early, late] = [await social.begin('google', jane), await social.begin('google', jane)];
    clock.advance({ minutes: 14, seconds: 59 });
    expect(await early.finish()).toMatchObject(TOKENS);
    clock.advance({ seconds: 1 });
    expect(await late.finish()).toMatchObject(BAD_STATE);
  });

  test('of each of two tabs works, at any node', async ({ cluster, social, standIn }) => {
    const via = await cluster.start({ outbound: standIn.outbound });
    const first = await social.begin('google', jane);
    const second = await social.begin('google', jane, {}, first.browser);

    expect(await first.finish({ via })).toMatchObject(TOKENS);
    expect(await second.finish()).toMatchObject(TOKENS);
  });

  test('belongs to one provider of one Application', async ({ canopy, social, standIn }) => {
    const shop = await Social.at(canopy, standIn, 'storefront');
    await shop.register('google');
    await social.register('github');
    const { finish } = await social.begin('google', jane);

    for (const path of [`${AUTH}/oauth/github/callback`, `${shop.auth}/oauth/google/callback`])
      expect(await finish({ path })).toMatchObject(BAD_STATE);
    for (const state of ['', 'made up; é'])
      expect(await finish({ fields: { state } })).toMatchObject(BAD_STATE);
    expect(standIn.requests).toEqual([]);
    expect(await finish()).toMatchObject(TOKENS);
  });

  test('is not spent by a HEAD', async ({ social }) => {
    const { browser, fields, finish } = await social.begin('google', jane);
    await browser.request('HEAD', `${CALLBACK}?${new URLSearchParams(fields)}`);
    expect(await finish()).toMatchObject(TOKENS);
  });

  test("does not take another attempt's provider code", async ({ social }) => {
    const [own, other] = [await social.begin('google', jane), await social.begin('google', jane)];
    const answer = await own.finish({ fields: { code: other.fields.code } });
    expect(answer.code).toBe('social.provider_error');
  });
});
