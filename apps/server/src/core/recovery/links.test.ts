import { OK } from '../../../test/harness/direct-api.js';
import { ACME, expect, owner, PUBLIC_URL, sam, test } from '../../../test/harness/index.js';
import { register } from '../../../test/harness/portal-api.js';
import { direct, DOORS, portal } from '../../../test/harness/recovery.js';

const [ACCOUNT_BASE, SHOP_BASE] = ['https://acme.example.com', 'https://shop.example.com/auth'];
const pageOf = ({ link }) => link.split('?token=')[0];

async function baseSetter(canopy) {
  const admin = await canopy.signInToPortal(owner, 'storefront');
  const set = async (path, body) => expect(await admin.patch(path, body)).toMatchObject(OK);
  return {
    admin,
    ofAccount: (url) => set(ACME, { link_base_url: url }),
    of: (application, url, environment = 'production') =>
      set(`${ACME}/applications/${application}/environments/${environment}`, {
        auth: { link_base_url: url },
      }),
  };
}

test("a link leads to the Environment's base, else the Account's, else this server's pages", async ({
  canopy,
}) => {
  const base = await baseSetter(canopy);
  const expectBase = async (url) => {
    expect(pageOf(await direct.resetMail(canopy))).toBe(`${url}/reset-password`);
    expect(pageOf(await direct.verificationMail(canopy))).toBe(`${url}/verify-email`);
  };

  await expectBase(PUBLIC_URL);
  await base.ofAccount(ACCOUNT_BASE);
  await expectBase(ACCOUNT_BASE);
  await base.of('storefront', `${SHOP_BASE}/`);
  await expectBase(SHOP_BASE);
  await base.of('storefront', null);
  await expectBase(ACCOUNT_BASE);
});

test("someone in several Applications gets the named one's base and name, or else the Account's", async ({
  canopy,
}) => {
  const base = await baseSetter(canopy);
  await base.ofAccount(ACCOUNT_BASE);
  await base.of('storefront', SHOP_BASE);
  await base.of('back-office', 'https://office.example.com');
  await base.of('storefront', 'https://test.example.com', 'development');
  const mailFor = async (body) => {
    const mail = await direct.resetMail(canopy, { email: sam.email, ...body });
    return [pageOf(mail), mail.subject.split(' for ')[1]];
  };

  expect(await mailFor({})).toEqual([`${ACCOUNT_BASE}/reset-password`, 'Acme']);
  expect(await mailFor({ application_slug: 'storefront' })).toEqual([
    `${SHOP_BASE}/reset-password`,
    'Storefront',
  ]);
  expect(
    await mailFor({ application_slug: 'storefront', environment_slug: 'development' }),
  ).toEqual(['https://test.example.com/reset-password', 'Storefront']);
});

test("unless a request names one, only the person's own Applications have a say in the base", async ({
  canopy,
}) => {
  await (await baseSetter(canopy)).of('back-office', 'https://office.example.com');

  expect(pageOf(await direct.resetMail(canopy))).toBe(`${PUBLIC_URL}/reset-password`);
});

test("a portal user's links never follow a base that an Account has set", async ({ canopy }) => {
  const base = await baseSetter(canopy);
  await base.ofAccount(ACCOUNT_BASE);
  await base.of('storefront', SHOP_BASE);
  await base.admin.post(`${ACME}/member-invites`, { email: 'new@example.com', role: 'viewer' });

  const [invite] = await canopy.mailTo('new@example.com');
  expect(
    [invite, await portal.resetMail(canopy), await portal.verificationMail(canopy)].map(pageOf),
  ).toEqual(['accept-invite', 'reset-password', 'verify-email'].map((p) => `${PUBLIC_URL}/${p}`));
});

test("behind a proxy, links come from the public URL and never from the request's headers", async ({
  cluster,
}) => {
  const publicUrl = 'https://example.com:8443/id';
  const node = await cluster.start({ publicUrl });
  const headers = { 'x-forwarded-host': 'other.example', 'x-forwarded-proto': 'http' };
  const browser = node.browser({ headers });

  for (const door of DOORS) await door.forgot(browser);
  await register(browser);
  const mails = await node.mailTo();
  expect(mails.map(pageOf).sort()).toEqual(
    ['reset-password', 'reset-password', 'verify-email'].map((page) => `${publicUrl}/${page}`),
  );
  for (const { link } of mails) {
    expect(await node.get(link.replace('https://example.com:8443', ''))).toMatchObject(OK);
    expect(await node.get(link.replace(publicUrl, ''))).toMatchObject(OK);
  }
});
