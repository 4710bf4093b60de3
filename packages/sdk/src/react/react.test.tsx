// @vitest-environment jsdom
import { act, cleanup, render, renderHook, waitFor } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test } from 'vitest';
import { ALEX, LOGIN, refusal, StubServer, tokenOf } from '../../test/harness/stub-server.js';
import { createAppClient } from '../index.js';
import { CanopyProvider, useAuth, useCanopy, useSignIn } from './index.js';

afterEach(() => {
  cleanup();
  localStorage.clear();
});

function Who() {
  const auth = useAuth();
  return <p>{auth.status === 'signed_in' ? auth.identity.email : auth.status}</p>;
}

function setUp(hasSession = false) {
  const server = Object.assign(new StubServer(), { hasSession });
  const client = server.client();
  const wrapper = ({ children }) => (
    <StrictMode>
      <CanopyProvider client={client}>{children}</CanopyProvider>
    </StrictMode>
  );
  return { server, client, wrapper, app: wrapper({ children: <Who /> }) };
}

async function signInForm() {
  const { server, client, wrapper } = setUp();
  const { result } = renderHook(useSignIn, { wrapper });
  await act(client.restore);
  return { server, client, result };
}

test('under StrictMode the session is restored by one refresh, and a sign-out shows', async () => {
  const { server, client, app } = setUp(true);
  const { container, findByText } = render(app);
  expect(container.textContent).toBe('loading');

  await findByText(ALEX.email);
  expect(server.calls).toEqual(['refresh', 'me']);
  await act(client.signOut);
  expect(container.textContent).toBe('signed_out');
});

test("rendering on a server sends nothing, and shows nobody's session", async () => {
  const idle = setUp(true);
  expect(renderToString(idle.app)).toBe('<p>loading</p>');
  await new Promise((resolve) => setTimeout(resolve));
  expect(idle.server.calls).toEqual([]);

  await idle.client.restore();
  expect(renderToString(idle.app)).toBe('<p>loading</p>');
});

test('hydration matches the HTML even if the session was restored first', async () => {
  const { client, app } = setUp(true);
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  await client.restore();
  const mismatches = [];

  render(app, { container, hydrate: true, onRecoverableError: (error) => mismatches.push(error) });
  await waitFor(() => expect(container.textContent).toBe(ALEX.email));
  expect(mismatches).toEqual([]);
});

test('a hook outside the provider says what to wrap', () => {
  const Lost = () => void useCanopy();
  expect(() => renderToString(<Lost />)).toThrow('<CanopyProvider');
});

test('useSignIn shows an error, then the step, and starts again after a sign-out', async () => {
  const { client, result } = await signInForm();

  await act(() => result.current.signIn({ ...LOGIN, password: 'wrong' }));
  expect(result.current).toMatchObject({ step: null, pending: false, error: { status: 401 } });
  await act(() => result.current.signIn(LOGIN));
  expect(result.current).toMatchObject({ step: { status: 'signed_in' }, error: null });
  await act(client.signOut);
  expect(result.current.step).toBeNull();
});

test('useSignIn keeps a challenge through a wrong code and a mailed one', async () => {
  const { server, result } = await signInForm();
  const mfa_challenge = { available_factors: ['totp'], expires_at: '2030-01-01T00:00:00Z' };
  server.instead = {
    login: () => Response.json({ data: { mfa_challenge, expires_in: 0 } }),
    totp: () => refusal(401, 'mfa.invalid_code'),
    send: () => new Response(null, { status: 204 }),
  };
  await act(() => result.current.signIn(LOGIN));
  const { step, advance } = result.current;

  await act(() => advance(step.totp('000000')));
  expect(result.current).toMatchObject({ step, error: { code: 'mfa.invalid_code' } });
  await act(() => advance(step.sendEmailCode()));
  expect(result.current).toMatchObject({ step, error: null });
  server.instead = {};
  await act(() => advance(step.totp('123456')));
  expect(result.current.step.status).toBe('signed_in');
});

test('useSignIn is pending during a call, and drops its answer after a reset', async () => {
  const { result } = await signInForm();
  let answer, call;
  act(() => void (call = result.current.advance(new Promise((resolve) => (answer = resolve)))));
  expect(result.current.pending).toBe(true);

  act(result.current.reset);
  await act(() => (answer({ status: 'mfa_required' }), call));
  expect(result.current).toMatchObject({ step: null, pending: false });
});

test('an App API client goes through the same form, and a new page restores its session', async () => {
  const user = { id: ALEX.id, email: ALEX.email };
  const tokens = { access_token: tokenOf(ALEX.id, 0), refresh_token: 'r', expires_in: 3600, user };
  const server = new StubServer();
  server.instead = {
    login: () =>
      Response.json(
        { error: 'MFA required', code: 'mfa.required', mfa_challenge: {} },
        { status: 401 },
      ),
    totp: () => Response.json(tokens),
    refresh: () => Response.json(tokens),
  };
  const page = () => {
    const client = createAppClient({
      baseUrl: 'http://localhost',
      appId: 'app_demo',
      fetch: server.fetch,
    });
    return ({ children }) => (
      <StrictMode>
        <CanopyProvider client={client}>{children}</CanopyProvider>
      </StrictMode>
    );
  };
  const { result } = renderHook(() => ({ ...useSignIn(), ...useAuth() }), { wrapper: page() });
  await waitFor(() => expect(result.current.status).toBe('signed_out'), { timeout: 30_000 });

  await act(() => result.current.signIn(LOGIN));
  await act(() => result.current.advance(result.current.step.totp('123456')));

  expect(result.current).toMatchObject({ status: 'signed_in', identity: user });
  await render(<Who />, { wrapper: page() }).findByText(ALEX.email, {}, { timeout: 30_000 });
  expect(server.calls).toEqual(['login', 'totp', 'refresh']);
});
