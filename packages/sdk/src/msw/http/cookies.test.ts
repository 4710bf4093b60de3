// @vitest-environment jsdom
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { createCanopyClient } from '../../index.js';
import { createCanopyMock } from '../index.js';

const baseUrl = 'https://canopy.test';
const alex = { email: 'alex@acme.com', password: 'correct horse battery staple' };
const mock = createCanopyMock({
  baseUrl,
  applications: [{ slug: 'shop' }, { slug: 'payroll', mfaRequired: true }],
  identities: [{ ...alex, applications: ['shop', 'payroll'], totp: true }],
});
const msw = setupServer(...mock.handlers);
const newTab = (options?) => createCanopyClient({ baseUrl, accountSlug: 'acme', ...options });

beforeAll(() => msw.listen({ onUnhandledRequest: 'error' }));
afterEach(() => {
  mock.reset();
  localStorage.clear();
});
afterAll(() => msw.close());

test('under jsdom a new client restores the session, as a new tab does, until a reset', async () => {
  const picker = await newTab().signIn(alex);
  const challenge = await picker.select(mock.idsOf('payroll').applicationId);
  await challenge.totp(mock.totpCode(alex.email));

  expect(await newTab().restore()).toMatchObject({ identity: { email: alex.email } });
  expect(await newTab({ applicationSlug: 'shop' }).restore()).toEqual({ status: 'signed_out' });
  expect(document.cookie).toBe('');
  mock.reset();
  expect(await newTab().restore()).toEqual({ status: 'signed_out' });
});

test('across origins, cookies travel only with credentials: include', async () => {
  const post = async (path, credentials, body = {}) => {
    const init = {
      method: 'POST',
      credentials,
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    };
    return (await fetch(`${baseUrl}/v1/identity/auth${path}`, init)).status;
  };
  const login = { ...alex, account_slug: 'acme', application_slug: 'shop' };

  await post('/login', 'same-origin', login);
  expect(await post('/refresh', 'include')).toBe(401);
  await post('/login', 'include', login);
  expect(await post('/refresh', 'same-origin')).toBe(401);
  expect(await post('/refresh', 'include')).toBe(200);
});
