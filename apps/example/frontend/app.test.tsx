// @vitest-environment jsdom
import { createCanopyClient } from '@canopy/sdk';
import { createCanopyMock } from '@canopy/sdk/msw';
import { CanopyProvider } from '@canopy/sdk/react';
import { cleanup, configure, fireEvent, render, screen } from '@testing-library/react';
import { http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { App } from './app.js';

const baseUrl = 'http://localhost:4000';
const password = 'correct horse battery staple';

const mock = createCanopyMock({
  baseUrl,
  applications: [
    { slug: 'storefront', name: 'Storefront' },
    { slug: 'payroll', name: 'Payroll', mfaRequired: true },
  ],
  identities: [
    { email: 'alex@acme.com', password },
    { email: 'mia@acme.com', password, applications: ['storefront', 'payroll'], totp: true },
  ],
});

const server = setupServer(
  ...mock.handlers,
  http.get('/api/notes', ({ request }) =>
    request.headers.has('authorization')
      ? HttpResponse.json([{ id: '1', text: 'Water the ferns' }])
      : new HttpResponse(null, { status: 401 }),
  ),
  http.post('/api/notes', async ({ request }) =>
    HttpResponse.json({ id: '2', ...(await request.json()) }),
  ),
);

configure({ asyncUtilTimeout: 15_000, reactStrictMode: true });
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
afterAll(() => server.close());
afterEach(() => {
  cleanup();
  mock.reset();
  localStorage.clear();
});

function loadPage() {
  cleanup();
  render(
    <CanopyProvider client={createCanopyClient({ baseUrl, accountSlug: 'acme-prod' })}>
      <App />
    </CanopyProvider>,
  );
}

const press = async (name) => fireEvent.click(await screen.findByRole('button', { name }));
const type = async (label, value) =>
  fireEvent.change(await screen.findByLabelText(label), { target: { value } });

async function signIn(email) {
  loadPage();
  await type('Email', email);
  await type('Password', password);
  await press('Sign in');
}

test('a person signs in, adds a note and signs out', async () => {
  await signIn('alex@acme.com');
  await screen.findByText('Water the ferns');

  await type('New note', 'Call Sam');
  await press('Add');
  await screen.findByText('Call Sam');

  await press('Sign out');
  await screen.findByLabelText('Password');
  expect(screen.queryByText('Water the ferns')).toBeNull();
});

test('the picker leads to the code form, which outlasts a wrong code', async () => {
  await signIn('mia@acme.com');
  await press('Payroll');

  await type('Authenticator code', '12345');
  await press('Verify');
  await screen.findByRole('alert');
  await type('Authenticator code', mock.totpCode('mia@acme.com'));
  await press('Verify');

  await screen.findByText('Water the ferns');
  expect(screen.queryByRole('alert')).toBeNull();
});

test('a throttled sign-in says how long to wait', async () => {
  mock.rateLimit({ path: '/login', retryAfter: 120 });

  await signIn('alex@acme.com');

  expect((await screen.findByRole('alert')).textContent).toContain('2 min');
});

test('an outage shows a notice, and signs nobody out', async () => {
  await signIn('alex@acme.com');
  await screen.findByText('Water the ferns');

  mock.outage();
  loadPage();
  await screen.findByText(/cannot be reached/);
  expect(screen.queryByLabelText('Password')).toBeNull();

  mock.recover();
  await press('Try now');
  await screen.findByText('Water the ferns');
});
