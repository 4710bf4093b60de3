import { INVALID_CREDENTIALS, login, me, OK } from '../../../test/harness/direct-api.js';
import { ACME, alex, API, expect, owner, PUBLIC_URL, test } from '../../../test/harness/index.js';
import { storedPerson } from '../../../test/harness/population.js';
import { direct, DOORS, NEW_PASSWORD, statusesOf } from '../../../test/harness/recovery.js';
import { rowCounts } from '../../../test/harness/refused-writes.js';

const GUEST = 'guest@example.com';
const pathOf = ({ link }) => link.replace(PUBLIC_URL, '');
const alertsOf = ({ text }) => [...text.matchAll(/<p role="alert">(.*?)<\/p>/g)].map(([, a]) => a);

function submit(node, mail, fields = {}, origin = PUBLIC_URL) {
  return node.post(pathOf(mail), new URLSearchParams(fields).toString(), {
    origin,
    headers: { 'content-type': 'application/x-www-form-urlencoded' },
  });
}

/** Opens a link as a mail scanner does, which must write nothing. Gives the page. */
async function scan(node, mail) {
  const before = await rowCounts(node.db);
  expect(await node.request('HEAD', pathOf(mail))).toMatchObject(OK);
  const page = await node.get(pathOf(mail));
  expect(page).toMatchObject(OK);
  expect(page.text).toContain('<form method="post">');
  expect(page.text).not.toMatch(/<script|http-equiv/);
  expect(await rowCounts(node.db)).toEqual(before);
  return page;
}

async function invite(node, applicationSlug, body) {
  await (await node.keyOf(applicationSlug)).post(`${API}/identity-invites`, body);
  return (await node.mailTo(body.email))[0];
}

test.for(DOORS)(
  'a verification link of the $name survives a scanner, and the button verifies',
  async (door, { canopy }) => {
    const mail = await door.verificationMail(canopy);

    expect((await scan(canopy, mail)).text).toContain(door.person.email);
    expect((await storedPerson(canopy, door.person)).emailVerifiedAt).toBeNull();
    expect((await submit(canopy, mail)).text).toContain('Your email is verified');
    expect((await storedPerson(canopy, door.person)).emailVerifiedAt).not.toBeNull();
  },
);

test.for(DOORS)(
  'a reset link of the $name survives a scanner and a refused password, and then works once',
  async (door, { canopy }) => {
    const mail = await door.resetMail(canopy);
    const password = 'Plus + & = % ünd 1 more';
    await scan(canopy, mail);

    const refused = await submit(canopy, mail, { password: 'Sh0rt!' });
    expect([refused.status, alertsOf(refused)]).toEqual([
      400,
      ['Password must have at least 8 characters.'],
    ]);
    expect(refused.text).toContain('<form');
    expect(refused.text).not.toContain('Sh0rt!');

    expect(await submit(canopy, mail, { email: GUEST, password })).toMatchObject(OK);
    expect(await door.login(canopy, { password })).toMatchObject(OK);
    for (const dead of [await canopy.get(pathOf(mail)), await submit(canopy, mail, { password })]) {
      expect([dead.status, alertsOf(dead)]).toEqual([401, [expect.stringMatching(/new one/)]]);
      expect(dead.text).not.toContain('<form');
    }
  },
);

test('an invite survives a scanner, and its form keeps typed names as text through an error', async ({
  canopy,
}) => {
  const name = '"><img src=x onerror=alert(1)>';
  const escaped = '&quot;&gt;&lt;img src=x onerror=alert(1)&gt;';
  await (await canopy.signInToPortal(owner)).patch(`${ACME}/applications/storefront`, { name });
  const mail = await invite(canopy, 'storefront', { email: GUEST, first_name: name });

  const form = await scan(canopy, mail);
  expect(form.text).toContain(`<h1>Join ${escaped}</h1>`);
  const names = { first_name: 'Zoë', last_name: `${name}2` };
  const refused = await submit(canopy, mail, { ...names, password: 'short' });
  expect(form.text).toContain(`value="${escaped}"`);
  expect(refused.text).toContain(`value="${escaped}2"`);
  expect(refused.text).toContain('value="Zoë"');
  expect(form.text + refused.text).not.toContain('<img');

  expect(await submit(canopy, mail, { ...names, password: NEW_PASSWORD })).toMatchObject(OK);
  const guest = await canopy.signIn({ ...alex, email: GUEST, password: NEW_PASSWORD });
  expect((await me(guest)).data).toMatchObject({ ...names, email_verified: true });
  expect(await canopy.get(pathOf(mail))).toMatchObject({ status: 404 });
});

test('an invite to a second Application asks for the existing password, and keeps it', async ({
  canopy,
}) => {
  const mail = await invite(canopy, 'back-office', { email: alex.email });
  expect((await scan(canopy, mail)).text).toContain('autocomplete="current-password"');

  const refused = await submit(canopy, mail, { password: NEW_PASSWORD });
  expect(refused).toMatchObject({ status: 401, text: expect.stringContaining('<form') });
  expect(await submit(canopy, mail, { password: alex.password })).toMatchObject(OK);
  expect((await login(canopy, alex)).data.applications).toHaveLength(2);
});

test('a page keeps its link from caches, frames and other sites', async ({ canopy }) => {
  const mail = await direct.resetMail(canopy);
  const { headers } = await canopy.get(pathOf(mail));

  expect(headers).toMatchObject({ 'cache-control': 'no-store', 'referrer-policy': 'same-origin' });
  expect(headers['content-security-policy']).toMatch(/default-src 'none'.*frame-ancestors 'none'/);
  await canopy.allowOrigins('storefront', ['https://shop.example.com']);
  for (const origin of ['https://shop.example.com', 'null'])
    expect((await submit(canopy, mail, { password: NEW_PASSWORD }, origin)).status).toBe(403);
  expect(await direct.login(canopy, { password: NEW_PASSWORD })).toMatchObject(INVALID_CREDENTIALS);
  expect(JSON.stringify(canopy.logs)).not.toContain(mail.token);
});

test('a link that is cut short or made up gets a page that says so, and does not echo it', async ({
  canopy,
}) => {
  for (const [path, status] of [
    ['/verify-email', 400],
    ['/reset-password?token=', 400],
    ['/reset-password?token=<img>&token=b', 400],
    ['/verify-email?token=<img>', 401],
    ['/accept-invite?token=<img>', 404],
  ]) {
    const page = await canopy.get(path);
    expect([page.status, page.headers['content-type']], path).toEqual([
      status,
      'text/html; charset=utf-8',
    ]);
    expect(alertsOf(page)).not.toEqual([]);
    expect(page.text).not.toMatch(/<img|<form/);
  }
});

test("a page's posts are throttled, and a scanner's visits use none of that quota", async ({
  cluster,
}) => {
  const node = await cluster.start({ throttle: 'strict' });
  const mail = await direct.resetMail(node);
  await statusesOf(6, () => node.get(pathOf(mail)));

  expect(await statusesOf(5, () => submit(node, mail))).toEqual(Array(5).fill(400));
  expect(await submit(node, mail, { password: NEW_PASSWORD })).toMatchObject({
    status: 429,
    headers: { 'retry-after': '900', 'content-type': 'text/html; charset=utf-8' },
  });
});
