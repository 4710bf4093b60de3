import { NOT_FOUND, OK } from '../../../test/harness/direct-api.js';
import { ACME, alex, expect, owner, sam, test } from '../../../test/harness/index.js';
import { sendRaw } from '../../../test/harness/raw-http.js';
import { direct, signUp } from '../../../test/harness/recovery.js';
import { startSmtp } from '../../../test/harness/smtp.js';

const AS_BROWSER = { headers: { accept: 'text/html,application/xhtml+xml,*/*;q=0.8' } };
const inbox = async (node, query = '') => (await node.get(`/dev/mail${query}`)).body.items;

test('the inbox has a mail straight after its cause, newest first, for one address or all', async ({
  cluster,
  clock,
}) => {
  const dev = await cluster.start({ mode: 'dev' });
  await direct.forgot(dev, { email: sam.email });
  await direct.forgot(dev);
  const [mail] = await inbox(dev, '?to=ALEX@acme.com');
  expect(mail).toEqual({
    to: alex.email,
    subject: 'Reset your password for Storefront',
    text: expect.any(String),
    html: expect.stringContaining('<a href='),
    created_at: clock.now().toISOString(),
  });

  clock.advance({ seconds: 1 });
  expect(await direct.reset(dev, /token=(\S+)/.exec(mail.text)[1])).toMatchObject(OK);
  expect(await inbox(dev, `?to=${alex.email}`)).toMatchObject([
    { subject: expect.stringMatching(/was changed/) },
    mail,
  ]);
  expect((await inbox(dev)).map(({ to }) => to)).toEqual([alex.email, alex.email, sam.email]);
  expect(await inbox(dev, '?to=nobody')).toEqual([]);
});

test('a plus-address is found whether or not its plus is escaped', async ({ cluster }) => {
  const dev = await cluster.start({ mode: 'dev' });
  await signUp(dev, { email: 'me+test@example.com' });

  for (const to of ['me+test@example.com', 'me%2Btest%40example.com'])
    expect(await inbox(dev, `?to=${to}`)).toMatchObject([{ to: 'me+test@example.com' }]);
  expect(await inbox(dev, '?to=me@example.com')).toEqual([]);
});

test("a browser gets a page in which the mail's link is the only link, and names stay text", async ({
  cluster,
}) => {
  const dev = await cluster.start({ mode: 'dev' });
  expect((await dev.get('/dev/mail', AS_BROWSER)).text).toContain('No mail yet');
  const name = '<img src=x onerror=alert(1)> https://other.example/?token=x';
  await (await dev.signInToPortal(owner)).patch(`${ACME}/applications/storefront`, { name });
  const { link } = await direct.resetMail(dev);

  const page = await dev.get('/dev/mail', AS_BROWSER);
  expect(page.headers['content-type']).toMatch(/^text\/html/);
  expect(page.text.match(/<a href="[^"]*"/g)).toEqual([`<a href="${link}"`]);
  expect(page.text).toContain('&lt;img src=x');
  expect(page.text).not.toContain('<img');
});

test('dev with a mail server sends the mail, and keeps it in the inbox too', async ({
  cluster,
}) => {
  const smtp = await startSmtp();
  const dev = await cluster.start({ mode: 'dev', smtpUrl: smtp.url });
  await direct.forgot(dev);

  const { link } = await smtp.next(alex.email);
  expect(await inbox(dev)).toMatchObject([{ text: expect.stringContaining(link) }]);
});

test('only a local page reads the inbox, and serve has none', async ({ cluster }) => {
  const [dev, serve] = [await cluster.start({ mode: 'dev' }), await cluster.start()];
  const refused = { status: 403, error: { code: 'auth.origin_not_allowed' } };

  expect(await dev.get('/dev/mail', { origin: 'https://other.example' })).toMatchObject(refused);
  expect(await sendRaw(dev, ['GET /dev/mail HTTP/1.1', 'Host: other.example'])).toMatchObject(
    refused,
  );
  expect(await serve.get('/dev/mail')).toMatchObject(NOT_FOUND);
});
