import { claimsOf, OK } from '../../../test/harness/direct-api.js';
import { ACME, expect, owner, PORTAL, test } from '../../../test/harness/index.js';
import { addAccount } from '../../../test/harness/population.js';
import { joinAccount, portalRefresh, switchTo } from '../../../test/harness/portal-api.js';

const VIEWER = ['identity.view', 'api_key.view', 'audit.view', 'config.view', 'member.view'].sort();
const ADMIN = [
  ...VIEWER,
  'identity.manage',
  'directory.manage',
  'api_key.manage',
  'config.manage',
  'application.manage',
  'member.manage',
].sort();
const OWNER = [...ADMIN, 'account.manage'].sort();

const claimed = (holder) => claimsOf(holder).permissions?.sort();
const listed = async (browser) => (await browser.get(`${PORTAL}/permissions`)).body.items.sort();
const asking = (login) => ({ ...login, include_permissions: true });

test("the permissions claim is there only if asked for, lasts through refreshes, and is that Account's", async ({
  canopy,
}) => {
  const shop = await addAccount(canopy);
  await joinAccount(canopy, shop, owner.email, 'viewer');
  const plain = await canopy.signInToPortal(owner, 'notes');
  const browser = await canopy.signInToPortal(asking(owner), 'notes');

  expect([claimed(plain), claimed(await portalRefresh(plain))]).toEqual([undefined, undefined]);
  expect(await listed(plain)).toEqual(OWNER);
  expect(claimed(browser)).toEqual(OWNER);
  expect(claimed(await portalRefresh(browser))).toEqual(OWNER);
  expect(claimed(await switchTo(browser, shop))).toEqual(VIEWER);
  expect(claimed(await portalRefresh(browser))).toEqual(VIEWER);
  expect(await listed(browser)).toEqual(VIEWER);
});

test('a change of role counts at once, whatever the token claims, and the next token shows it', async ({
  canopy,
}) => {
  const notes = await canopy.tenant('notes');
  const { id, login } = await joinAccount(canopy, notes, 'member@example.com', 'admin');
  const boss = await canopy.signInToPortal(owner);
  const member = await canopy.signInToPortal(asking(login));
  const become = async (role) =>
    expect(await boss.patch(`${ACME}/members/${id}`, { role })).toMatchObject(OK);
  const rename = (path) => member.patch(path, { name: 'Renamed' });
  expect(claimed(member)).toEqual(ADMIN);

  await become('viewer');
  expect(await rename(`${ACME}/applications/notes`)).toMatchObject({
    status: 403,
    code: 'auth.permission_denied',
  });
  expect(await listed(member)).toEqual(VIEWER);
  expect(claimed(await portalRefresh(member))).toEqual(VIEWER);

  await become('owner');
  expect(await rename(ACME)).toMatchObject(OK);
  expect(claimed(await portalRefresh(member))).toEqual(OWNER);
});
