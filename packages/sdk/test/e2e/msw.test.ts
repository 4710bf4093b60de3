import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'tsup';
import { expect, onTestFinished } from 'vitest';
import { test } from '../harness/browser.js';
import { serve } from '../harness/server.js';

async function bundlePage() {
  const outDir = await mkdtemp(join(tmpdir(), 'canopy-msw-'));
  onTestFinished(() => rm(outDir, { recursive: true }));
  await build({
    config: false,
    entry: { page: fileURLToPath(new URL('../contract/worker-page.ts', import.meta.url)) },
    format: 'iife',
    globalName: 'parts',
    platform: 'browser',
    noExternal: [/./],
    silent: true,
    outDir,
  });
  return readFile(join(outDir, 'page.global.js'));
}

test('under setupWorker, the picker, MFA, restore, the verifier and sign-out all work', async ({
  context,
}) => {
  const scripts = {
    '/page.js': await bundlePage(),
    '/mockServiceWorker.js': await readFile(
      createRequire(import.meta.url).resolve('msw/mockServiceWorker.js'),
    ),
  };
  const origin = await serve(({ url }, response) => {
    response.writeHead(200, {
      'content-type': `text/${scripts[url] ? 'javascript' : 'html'}; charset=utf-8`,
    });
    response.end(scripts[url] ?? '<script src="/page.js"></script>');
  });
  const page = await context.newPage();
  await page.goto(origin);

  const seen = await page.evaluate(async () => {
    const { createCanopyClient, createCanopyMock, createVerifier, setupWorker } = parts;
    // Another host than the page's, where a mocked Set-Cookie would not be kept.
    const baseUrl = `http://localhost:${location.port}/id`;
    const sam = { email: 'sam@acme.com', password: 'correct horse battery staple' };
    const newClient = () => createCanopyClient({ baseUrl, accountSlug: 'acme' });
    const client = newClient();
    const mock = createCanopyMock({
      baseUrl,
      applications: [{ slug: 'payroll', mfaRequired: true }, { slug: 'shop' }],
      identities: [{ ...sam, applications: ['payroll', 'shop'], totp: true }],
    });
    await setupWorker(...mock.handlers).start({ quiet: true, onUnhandledRequest: 'error' });

    const before = await client.restore();
    const picker = await client.signIn(sam);
    const challenge = await picker.select(mock.applicationId);
    const done = await challenge.totp(mock.totpCode(sam.email));
    const next = newClient();
    const restored = await next.restore();
    const { amr } = await createVerifier({
      issuer: mock.issuer,
      applicationId: mock.applicationId,
    }).verify(await next.getAccessToken());
    mock.outage({ times: 1 });
    const outage = await next.me().catch(({ code }) => code);
    await next.signOut();
    localStorage.clear();
    const after = await newClient().restore();
    const statuses = [before, picker, challenge, done, restored, after].map(({ status }) => status);
    return { statuses, amr, outage };
  });

  expect(seen).toEqual({
    statuses: [
      'signed_out',
      'select_application',
      'mfa_required',
      'signed_in',
      'signed_in',
      'signed_out',
    ],
    amr: ['pwd', 'mfa', 'otp'],
    outage: 'sdk.network',
  });
});
