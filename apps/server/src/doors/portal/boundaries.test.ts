import {
  handedOut,
  INVALID_CREDENTIALS,
  INVALID_TOKEN,
  login,
  OK,
  PRE_AUTH_COOKIE,
  refresh,
  REFRESH_COOKIE,
  select,
} from '../../../test/harness/direct-api.js';
import { alex, expect, owner, PORTAL, PUBLIC_URL, sam, test } from '../../../test/harness/index.js';
import { addPerson } from '../../../test/harness/population.js';
import {
  founder,
  PORTAL_PRE_AUTH_COOKIE,
  PORTAL_REFRESH_COOKIE,
  portalLogin,
  portalMe,
  portalRefresh,
  portalSelect,
} from '../../../test/harness/portal-api.js';
import { direct, NEW_PASSWORD, portal } from '../../../test/harness/recovery.js';

const CROSSINGS = [
  { home: portal, away: direct },
  { home: direct, away: portal },
];

test.for(CROSSINGS)(
  'an access token of the $home.name is 403 at the $away.name',
  async ({ home, away }, { canopy }) => {
    const browser = await home.signIn(canopy);

    for (const response of [
      await away.me(browser),
      await browser.get(`${away.prefix}/sessions`),
      await browser.post(`${away.prefix}/logout`),
      await away.change(browser, { current_password: home.person.password }),
    ]) {
      expect(response).toMatchObject({ status: 403, code: 'auth.wrong_principal' });
    }
    expect(await home.refresh(browser)).toMatchObject(OK);
  },
);

test.for(CROSSINGS)(
  'a link of the $home.name is unknown at the $away.name, and is not spent there',
  async ({ home, away }, { canopy }) => {
    const verification = await home.verificationMail(canopy);
    const reset = await home.resetMail(canopy);

    const crossed = [
      await away.verify(canopy, verification.token),
      await away.reset(canopy, reset.token),
    ];
    const unknown = [await away.verify(canopy, 'unknown'), await away.reset(canopy, 'unknown')];
    expect(crossed).toMatchObject([INVALID_TOKEN, INVALID_TOKEN]);
    expect(crossed.map(({ body }) => body)).toEqual(unknown.map(({ body }) => body));

    expect(await home.verify(canopy, verification.token)).toMatchObject(OK);
    expect(await home.reset(canopy, reset.token)).toMatchObject(OK);
  },
);

test("a refresh cookie under the other door's name is refused, and stays good at its own", async ({
  canopy,
}) => {
  const [user, identity] = [await portal.signIn(canopy), await direct.signIn(canopy)];
  const cookies = {
    [REFRESH_COOKIE]: user.jar[PORTAL_REFRESH_COOKIE],
    [PORTAL_REFRESH_COOKIE]: identity.jar[REFRESH_COOKIE],
  };

  expect(await refresh(canopy, { cookies })).toMatchObject(INVALID_TOKEN);
  expect(await portalRefresh(canopy, { cookies })).toMatchObject(INVALID_TOKEN);
  expect(await portalRefresh(user)).toMatchObject(OK);
  expect(await refresh(identity)).toMatchObject(OK);
});

test("a pre-auth cookie under the other door's name is refused, and stays good at its own", async ({
  canopy,
}) => {
  const storefront = await canopy.tenant('storefront');
  const browser = canopy.browser();
  await portalLogin(browser, owner);
  await login(browser, sam);
  const cookies = {
    [PRE_AUTH_COOKIE]: browser.jar[PORTAL_PRE_AUTH_COOKIE],
    [PORTAL_PRE_AUTH_COOKIE]: browser.jar[PRE_AUTH_COOKIE],
  };

  expect(await select(canopy, storefront, { cookies })).toMatchObject(INVALID_TOKEN);
  expect(await portalSelect(canopy, storefront, { cookies })).toMatchObject(INVALID_TOKEN);
  expect(await select(browser, storefront)).toMatchObject(OK);
  expect(await portalSelect(browser, storefront)).toMatchObject(OK);
});

test('a portal user and an identity with one email are two people', async ({ canopy }) => {
  const namesake = await addPerson(canopy, await canopy.tenant('storefront'), owner.email);
  const user = await portal.signIn(canopy);

  expect(await portalLogin(canopy, alex)).toMatchObject(INVALID_CREDENTIALS);
  expect(await portalLogin(canopy, namesake)).toMatchObject(INVALID_CREDENTIALS);
  expect(await login(canopy, { ...namesake, ...owner })).toMatchObject(INVALID_CREDENTIALS);

  const { token } = await direct.resetMail(canopy, { email: owner.email });
  expect(await direct.reset(canopy, token)).toMatchObject(OK);
  expect(await portal.login(canopy, { password: NEW_PASSWORD })).toMatchObject(INVALID_CREDENTIALS);
  expect(await portalRefresh(user)).toMatchObject(OK);
});

test.for(['serve', 'dev'])(
  "in %s the portal answers its own origins, and never an Application's",
  async (mode, { cluster }) => {
    const [listed, shop] = ['https://console.example.com', 'https://shop.example.com'];
    const node = await cluster.start({ mode, portalOrigins: [listed] });
    await node.allowOrigins('storefront', [shop]);
    const browser = await node.signInToPortal(owner, 'storefront');

    for (const origin of [shop, 'null', 'http://localhost:5173', `${listed}.example.org`]) {
      for (const response of [
        await portalLogin(browser, owner, { origin }),
        await portalRefresh(browser, { origin }),
        await portalMe(browser, { origin }),
        await portal.forgot(browser, {}, { origin }),
        await browser.post(`${PORTAL}/logout`, {}, { origin }),
        await browser.post(`${PORTAL}/register`, founder, { origin }),
      ]) {
        expect(response, origin).toMatchObject({ status: 403, code: 'auth.origin_not_allowed' });
        expect(response.headers).not.toHaveProperty('access-control-allow-origin');
        expect(handedOut(response)).toEqual([]);
      }
    }
    for (const origin of [listed, PUBLIC_URL]) {
      expect(await portalRefresh(browser, { origin })).toMatchObject({
        status: 200,
        headers: {
          'access-control-allow-origin': origin,
          'access-control-allow-credentials': 'true',
        },
      });
    }
    expect(await login(node, alex, { origin: listed })).toMatchObject({ status: 403 });
  },
);
