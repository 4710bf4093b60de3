import {
  logout,
  me,
  refresh,
  REFRESH_COOKIE,
  withKey,
} from '../../../../apps/server/test/harness/direct-api.js';
import { alex, contract, DIRECT, expect, INVALID_TOKEN, refusal, sam } from './targets.js';

const KEY = withKey('the-key-of-one-refresh');
const REVOKED = { code: 'SESSION_REVOKED' };

async function browserOf(target, person = alex) {
  const browser = target.raw();
  browser.defaults = { token: (await browser.post(`${DIRECT}/login`, person)).data.access_token };
  return browser;
}

contract((test) => {
  test('a token lasts 15 minutes, and the SDK then gets another', async ({ target }) => {
    const client = await target.signedIn(alex);
    const token = await client.getAccessToken();
    target.clock.advance({ minutes: 16 });

    expect(await me(target.raw({ token }))).toMatchObject(INVALID_TOKEN);
    await expect(target.verify(token)).rejects.toMatchObject({ code: 'TOKEN_EXPIRED' });
    expect(await target.verify(await client.getAccessToken())).toMatchObject({ amr: ['pwd'] });
  });

  test('a session ends after 180 days with no refresh', async ({ target }) => {
    const browser = await browserOf(target);

    for (const [days, status] of [
      [179, 200],
      [179, 200],
      [180, 401],
    ]) {
      target.clock.advance({ days });
      expect(await refresh(browser)).toMatchObject({ status });
    }
  });

  test('replaying a rotated cookie revokes the session, for backends too', async ({ target }) => {
    const browser = await browserOf(target);
    const stale = browser.clone();
    expect(await refresh(browser)).toMatchObject({ status: 200 });

    expect(await refresh(stale)).toMatchObject(INVALID_TOKEN);
    expect(await refresh(browser)).toMatchObject(INVALID_TOKEN);
    expect(await me(browser)).toMatchObject(INVALID_TOKEN);
    await expect(target.verify(browser.defaults.token)).rejects.toMatchObject(REVOKED);
  });

  test('retries with one Idempotency-Key get one successor, until that is used', async ({
    target,
  }) => {
    const browser = await browserOf(target);
    const [late, ...tabs] = Array.from({ length: 4 }, () => browser.clone());

    const answers = await Promise.all(tabs.map((tab) => refresh(tab, KEY)));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200]);
    expect(new Set(tabs.map(({ jar }) => jar[REFRESH_COOKIE])).size).toBe(1);

    expect(await refresh(tabs[0])).toMatchObject({ status: 200 });
    expect(await refresh(late, KEY)).toMatchObject(INVALID_TOKEN);
  });

  test.for([
    ['with another key', withKey('the-key-of-another-refresh'), 0],
    ['a day later', KEY, 24],
  ])('a retry %s is reuse', async ([, options, hours], { target }) => {
    const browser = await browserOf(target);
    const stale = browser.clone();
    await refresh(browser, KEY);
    target.clock.advance({ hours });

    expect(await refresh(stale, options)).toMatchObject(INVALID_TOKEN);
    expect(await refresh(browser)).toMatchObject(INVALID_TOKEN);
  });

  test('X-Canopy-Session keeps two sessions apart in one jar', async ({ target }) => {
    const browser = target.raw();
    const named = (name) => ({ headers: { 'x-canopy-session': name } });
    await browser.post(`${DIRECT}/login`, alex, named('one'));
    await browser.post(
      `${DIRECT}/login`,
      { ...sam, application_slug: 'back-office' },
      named('two'),
    );

    for (const [name, { email }] of [
      ['one', alex],
      ['two', sam],
    ]) {
      const { data } = await refresh(browser, named(name));
      expect((await me(browser, { token: data.access_token })).data.email).toBe(email);
    }
    expect((await refresh(browser, named('three'))).error.details).toEqual([
      `cookie ${REFRESH_COOKIE}.three was not sent`,
    ]);
  });

  test('logout ends the cookie, and leaves the access token to read but not to change', async ({
    target,
  }) => {
    const browser = await browserOf(target);
    const copy = browser.clone();

    expect(await logout(browser)).toMatchObject({ status: 200 });
    expect(browser.jar).toEqual({});
    expect(await refresh(copy)).toMatchObject(INVALID_TOKEN);
    expect(await me(browser)).toMatchObject({ status: 200 });
    expect(await target.verify(browser.defaults.token)).toMatchObject({ type: 'identity' });
    expect(await browser.post(`${DIRECT}/mfa/totp/enroll/start`)).toMatchObject(INVALID_TOKEN);
  });

  test("a person lists their sessions and revokes one, but never another person's", async ({
    target,
  }) => {
    const phone = await target.signedIn(alex);
    target.clock.advance({ seconds: 1 });
    const laptop = await target.signedIn(alex);
    const stranger = await target.signedIn(sam, { applicationSlug: 'storefront' });
    const token = await phone.getAccessToken();
    const notFound = refusal(404, 'request.not_found');

    const sessions = await laptop.listSessions();
    expect(sessions.map(({ current }) => current)).toEqual([true, false]);
    await expect(stranger.revokeSession(sessions[1].id)).rejects.toMatchObject(notFound);
    await laptop.revokeSession(sessions[1].id);

    await expect(laptop.revokeSession(sessions[1].id)).rejects.toMatchObject(notFound);
    expect(await laptop.listSessions()).toEqual([sessions[0]]);
    await expect(target.verify(token)).rejects.toMatchObject(REVOKED);
    await expect(phone.me()).rejects.toMatchObject(INVALID_TOKEN);
    expect(phone.getState().status).toBe('signed_out');
  });
});
