import { expect } from '../harness/index.js';
import { storedPeople } from '../harness/transfer.js';
import { go, region, row, test } from './console-driver.js';
import { heading, press, SLOW } from './hosted-site.js';
import { checkPage } from './page-checks.js';

test('a file is checked, and then imported', SLOW, async ({ site, page }) => {
  const emails = async () =>
    (await storedPeople(site.canopy, 'storefront')).map(({ email }) => email);
  await go(page, 'Identities');
  await press(page, 'Import');
  await heading(page, 'Import identities');
  const buffer = Buffer.from('email;name;<img src=x>\nzoe@example.com;Zoë Müller;1\nnobody;;\n');
  await page
    .getByLabel('File to import')
    .setInputFiles({ name: 'people.csv', mimeType: 'text/csv', buffer });

  await press(page, 'Check the file');
  const report = await region(page, 'Dry run: nothing was stored').innerText();
  expect(report).toContain('1 created, 0 existed already, 1 failed');
  expect(report).toContain('not imported: <img src=x>');
  expect(await row(page, 'line 3').innerText()).toContain('email is not an email address');
  expect(await emails()).not.toContain('zoe@example.com');
  await checkPage(page, 'console-import');

  await page.getByRole('checkbox', { name: 'Dry run' }).uncheck();
  await press(page, 'Import');
  await region(page, 'Imported').waitFor();
  expect(await emails()).toContain('zoe@example.com');
});
