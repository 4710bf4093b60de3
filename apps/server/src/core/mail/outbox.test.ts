import { OK } from '../../../test/harness/direct-api.js';
import { alex, API, expect, owner, test } from '../../../test/harness/index.js';
import { direct, signUp } from '../../../test/harness/recovery.js';
import { rowCounts, whileRefusingRows } from '../../../test/harness/refused-writes.js';
import { startSmtp } from '../../../test/harness/smtp.js';

const deliver = (...nodes) => Promise.all(nodes.map(({ core }) => core.postman.rounds.run()));

/** A node that takes requests, and sends nothing. */
async function startSilent(cluster, settings) {
  const node = await cluster.start(settings);
  await node.core.postman.rounds.stop();
  return node;
}

test('a mail and its cause happen together or not at all', async ({ canopy }) => {
  const browser = await direct.signIn(canopy);
  const { token } = await direct.resetMail(canopy);
  const before = await rowCounts(canopy.db);

  for (const table of ['outbox', 'audit_events']) {
    const answers = await whileRefusingRows(canopy.db, table, async () => [
      await signUp(canopy),
      await direct.forgot(canopy),
      await direct.reset(canopy, token),
      await direct.change(browser),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([500, 500, 500, 500]);
    expect(await rowCounts(canopy.db)).toEqual(before);
  }
  expect([await direct.me(browser), await direct.login(canopy)]).toMatchObject([OK, OK]);
  expect(await direct.reset(canopy, token)).toMatchObject(OK);
});

test('two nodes send each mail once', async ({ cluster }) => {
  const smtp = await startSmtp();
  const silent = await startSilent(cluster);
  const nodes = [
    await cluster.start({ smtpUrl: smtp.url }),
    await cluster.start({ smtpUrl: smtp.url }),
  ];
  const emails = Array.from({ length: 24 }, (_, index) => `${index}@example.com`);
  const backend = await silent.keyOf('storefront');
  const invites = emails.map((email) => ({ email }));
  expect(await backend.post(`${API}/identity-invites/bulk-create`, { invites })).toMatchObject(OK);

  await deliver(...nodes);
  cluster.clock.advance({ hours: 1 });
  await deliver(...nodes);
  expect(smtp.received.flatMap(({ recipients }) => recipients).sort()).toEqual(emails.sort());
});

test('the mail of a node that died is sent by another, once its lease has run out', async ({
  cluster,
  clock,
}) => {
  const smtp = await startSmtp();
  const dead = await startSilent(cluster);
  await direct.forgot(dead);
  await dead.core.outbox.claim();
  const survivor = await cluster.start({ smtpUrl: smtp.url });

  clock.advance({ minutes: 5, seconds: -1 });
  await deliver(survivor);
  expect(smtp.received).toEqual([]);
  clock.advance({ seconds: 1 });
  // Nothing wakes the survivor: its own timer finds the job.
  expect(await direct.reset(survivor, (await smtp.next(alex.email)).token)).toMatchObject(OK);
});

test('a job that cannot be read holds up no mail behind it', async ({ cluster }) => {
  const silent = await startSilent(cluster);
  await direct.forgot(silent);
  await silent.db.query(`UPDATE outbox SET sealed_job = sealed_job || '\\x00'::bytea`);
  await direct.forgot(silent);
  const node = await cluster.start();

  await deliver(node);
  expect(await node.mailTo(alex.email)).toHaveLength(1);
});

test('a waiting mail is sealed, and a sent one is not kept', async ({ cluster }) => {
  const smtp = await startSmtp();
  const silent = await startSilent(cluster);
  const admin = await silent.signInToPortal(owner, 'storefront');
  await admin.post(`${API}/identity-invites`, { email: 'guest@example.com' });
  await direct.forgot(silent);
  const waiting = await silent.db.query('SELECT * FROM outbox');

  await deliver(await cluster.start({ smtpUrl: smtp.url }));
  const { token } = await smtp.next('guest@example.com');
  const stored = waiting.flatMap(Object.values).map((value) => String(value));
  expect(waiting).toHaveLength(2);
  for (const secret of [token, alex.email]) expect(stored.join()).not.toContain(secret);
  expect(await silent.db.query('SELECT status, sealed_job, sealed_copy FROM outbox')).toEqual(
    Array(2).fill({ status: 'sent', sealedJob: null, sealedCopy: null }),
  );
});
