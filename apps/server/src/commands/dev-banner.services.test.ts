import { CanopyProcess } from '../../test/harness/cli.js';
import { OK } from '../../test/harness/direct-api.js';
import { eventually } from '../../test/harness/eventually.js';
import { API, expect, SECRET, test } from '../../test/harness/index.js';
import { portalLogin } from '../../test/harness/portal-api.js';

test("the key, the owner and the inbox in dev's banner work, and the key is printed until it is rotated", async ({
  emptyCluster: { storage },
}) => {
  const start = async () => {
    const dev = new CanopyProcess(['dev', '--database-url', storage.url], {
      CANOPY_SECRET: SECRET,
    });
    const client = await dev.ready();
    await eventually(() => dev.stdout).toContain('/dev/throttles');
    return { dev, client, apiKey: /API key of notes +(.+)/.exec(dev.stdout)[1] };
  };

  const first = await start();
  const { apiKey } = first;
  const [, email, password] = /Portal owner +(\S+), (\S+)/.exec(first.dev.stdout);
  const inbox = new URL(/Mail inbox +(\S+)/.exec(first.dev.stdout)[1]).pathname;
  expect(await portalLogin(first.client, { email, password })).toMatchObject(OK);
  await first.client.post(`${API}/identity-invites`, { email: 'guest@example.com' }, { apiKey });
  expect((await first.client.get(inbox)).body.items).toMatchObject([
    { subject: 'You are invited to Notes' },
  ]);
  await first.dev.kill('SIGTERM');

  const { dev, client, apiKey: printedAgain } = await start();
  expect(printedAgain).toBe(apiKey);
  const [{ id }] = (await client.get(`${API}/api-keys`, { apiKey })).body.items;
  await client.post(`${API}/api-keys/${id}/rotate-secret`, {}, { apiKey });
  await dev.kill('SIGTERM');

  const last = await start();
  expect(last.apiKey).toMatch(/^changed/);
  await last.dev.kill('SIGTERM');
});
