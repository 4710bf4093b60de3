import { ACME, alex, API, expect, owner, test } from '../../../test/harness/index.js';
import { direct, newcomer, signUp } from '../../../test/harness/recovery.js';
import { startSmtp } from '../../../test/harness/smtp.js';

const MARKUP = '<img src=x onerror=alert(1)> & "Söhne"';

test('a mail has a text and an HTML part with the same link, and one recipient', async ({
  cluster,
}) => {
  const smtp = await startSmtp();
  const node = await cluster.start({ smtpUrl: smtp.url, mailFrom: 'Acme <id@example.com>' });
  await direct.forgot(node);
  const mail = await smtp.next(alex.email);

  expect(mail).toMatchObject({
    from: { name: 'Acme', address: 'id@example.com' },
    to: [{ address: alex.email }],
    recipients: [alex.email],
    subject: 'Reset your password for Storefront',
    messageId: expect.stringMatching(/^<[0-9a-f-]{36}@localhost>$/),
  });
  expect(mail.headers).toContainEqual(
    expect.objectContaining({ key: 'auto-submitted', value: 'auto-generated' }),
  );
  expect(mail.html).toContain(`<a href="${mail.link}"`);
  expect(mail.text).toContain('1 hour');
  expect(mail.text).not.toContain('<');
});

test("an Application's name stays text in every kind of mail, and a sign-up's own name is in none", async ({
  cluster,
}) => {
  const smtp = await startSmtp();
  const node = await cluster.start({ smtpUrl: smtp.url });
  const admin = await node.signInToPortal(owner, 'notes');
  await admin.patch(`${ACME}/applications/notes`, { name: MARKUP });
  const mails = [];
  const after = async (request, email = newcomer.email) => {
    await request;
    mails.push(await smtp.next(email));
  };

  await after(signUp(node, { first_name: 'Visit other.example' }));
  await after(signUp(node));
  await after(direct.forgot(node, newcomer));
  await after(direct.reset(node, mails.at(-1).token));
  const guest = 'guest@example.com';
  await after(admin.post(`${API}/identity-invites`, { email: guest, first_name: MARKUP }), guest);

  expect(new Set(mails.map(({ subject }) => subject)).size).toBe(5);
  for (const { subject, text, html } of mails) {
    expect(subject).toContain(MARKUP);
    expect(text).toContain(MARKUP);
    expect(html).toContain('&lt;img src=x onerror=alert(1)&gt; &amp; &quot;Söhne&quot;');
    expect(html).not.toContain('<img');
    expect(subject + text + html).not.toContain('other.example');
  }
});
