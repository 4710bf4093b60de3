import { accessTokenOf, failureOf, restore, signIn, test } from '../harness/browser.js';
import { alex, claimsOf, expect, sam, sessionStates } from '../harness/server.js';

const BLOCKED = {
  code: 'sdk.cookie_blocked',
  message: expect.stringMatching(/another site.*subdomain.*cookie_same_site/),
};

test('a blocked cookie fails the sign-in with the cause and the cure, and nobody is ever shown as signed in', async ({
  addFrontend,
  canopy,
}) => {
  const page = await (await addFrontend('127.0.0.1')).open();

  expect(await failureOf(page, (login) => sdk.signIn(login), alex)).toEqual(BLOCKED);
  expect(await page.evaluate(() => heard)).toEqual(['signed_out']);
  expect(await accessTokenOf(page)).toBeNull();
  expect(await sessionStates(canopy)).toEqual(['closed']);
});

test('a blocked cookie fails the picker in the same words', async ({ addFrontend }) => {
  const page = await (await addFrontend('127.0.0.1')).open();
  expect(await signIn(page, sam)).toBe('select_application');

  expect(await failureOf(page, () => step.select(step.applications[0].id))).toEqual(BLOCKED);
});

test('the cure works: with cookie_same_site none, an app on another site stays signed in', async ({
  addFrontend,
  canopy,
}) => {
  await canopy.configure('storefront', { cookieSameSite: 'none' });
  const page = await (await addFrontend('127.0.0.1')).open();
  await signIn(page, sam);
  await page.evaluate(() =>
    step.select(step.applications.find(({ slug }) => slug === 'storefront').id),
  );
  await page.reload();

  expect(await restore(page)).toBe('signed_in');
});

test('an origin that is not allowed is told to check that', async ({ canopy, frontend }) => {
  for (const slug of ['storefront', 'back-office', 'notes']) await canopy.allowOrigins(slug, []);

  expect(await failureOf(await frontend.open(), (login) => sdk.signIn(login), alex)).toEqual({
    code: 'sdk.network',
    message: expect.stringContaining("allows this page's origin"),
  });
});

test.for(['one origin', 'two origins'])(
  'two Applications on %s both stay signed in, each with its own token',
  async (layout, { addFrontend, canopy, frontend }) => {
    const slugs = ['storefront', 'back-office'];
    const pages = [];
    for (const slug of slugs) {
      if (layout === 'one origin') {
        pages.push(await frontend.signedIn(sam, { applicationSlug: slug }));
        continue;
      }
      // The same options in both, so that only the origin tells them apart.
      const page = await (await addFrontend()).signedIn(sam);
      await page.evaluate(
        (wanted) => step.select(step.applications.find(({ slug }) => slug === wanted).id),
        slug,
      );
      pages.push(page);
    }

    await Promise.all(pages.map((page) => page.reload()));
    const tokens = await Promise.all(pages.map(accessTokenOf));
    const tenants = await Promise.all(slugs.map((slug) => canopy.tenant(slug)));
    expect(tokens.map((token) => claimsOf(token).application_id)).toEqual(
      tenants.map(({ application }) => application.id),
    );

    await pages[0].evaluate(() => sdk.signOut());
    await pages[1].reload();
    expect(await restore(pages[1])).toBe('signed_in');
  },
);

test('no token is in any storage that a script can read', async ({ context, frontend }) => {
  const page = await frontend.signedIn(alex);
  const first = await accessTokenOf(page);
  await page.reload();
  const second = await accessTokenOf(page);
  const cookies = await context.cookies();

  const { local, ...rest } = await page.evaluate(async () => ({
    local: JSON.stringify(localStorage),
    session: Object.keys(sessionStorage),
    cookie: document.cookie,
    databases: await indexedDB.databases(),
    caches: await caches.keys(),
  }));

  expect(cookies).toMatchObject([{ httpOnly: true }]);
  expect(rest).toEqual({ session: [], cookie: '', databases: [], caches: [] });
  for (const secret of [first, second, cookies[0].value])
    expect(local).not.toContain(secret.split('.').pop());
  expect(local).not.toContain(alex.email);
});
