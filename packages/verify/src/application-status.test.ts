import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { answer, hang, startIssuer } from '../test/issuer.js';
import { advance } from '../test/time.js';
import { watchedVerifier } from '../test/watched-verifier.js';
import { createVerifier } from './index.js';

async function warm(options) {
  const issuer = await startIssuer();
  const verifier = issuer.verifier(options);
  const token = await issuer.mint();
  await verifier.verify(token);
  return { issuer, verifier, token };
}

test('a state of 5 to 10 seconds serves while the next is fetched in the background', async () => {
  const { issuer, verifier, token } = await warm();
  issuer.revoke();

  advance({ seconds: 4 });
  await verifier.verify(token);
  expect(verifier.requests('status')).toBe(1);

  advance({ seconds: 6 });
  expect(await verifier.outcome(token)).toBe('accepted');
  await verifier.settled();
  expect(await verifier.outcome(token)).toBe('SESSION_REVOKED');
  expect(verifier.requests('status')).toBe(2);
});

test.for([
  ['is over 10 seconds old', 11],
  ['is from before the clock was set back', -5],
])('a state that %s is awaited', async ([, seconds]) => {
  const { issuer, verifier, token } = await warm();
  issuer.revoke();
  advance({ seconds });

  expect(await verifier.outcome(token)).toBe('SESSION_REVOKED');
});

test.for([
  ['last-known', 'accepted'],
  ['fail-closed', 'STATUS_UNAVAILABLE'],
])(
  'with %s, a good token in an outage is %s, and a revoked one stays refused',
  async ([revocation, outcome]) => {
    const issuer = await startIssuer();
    const verifier = issuer.verifier({ revocation });
    const [good, revoked] = [await issuer.mint({ sid: 'good' }), await issuer.mint()];
    issuer.revoke();
    await verifier.verify(good);
    issuer.faults.status = answer(500, {});

    advance({ seconds: 10 });
    expect(await verifier.outcome(good)).toBe('accepted');
    await verifier.settled();
    advance({ seconds: 1 });
    expect(await verifier.outcome(good)).toBe(outcome);
    expect(await verifier.outcome(revoked)).toBe('SESSION_REVOKED');
    expect(await issuer.verifier({ revocation }).outcome(good)).toBe(outcome);
    await verifier.settled();

    issuer.restore();
    advance({ seconds: 1 });
    expect(await verifier.outcome(good)).toBe('accepted');
  },
);

test.for([
  ["a proxy's 404", answer(404, 'Not Found')],
  ['a page that is not JSON', answer(200, '<html>')],
  ['JSON that is no status', answer(200, {})],
  ['a 429', answer(429, { error: { code: 'request.rate_limited' } })],
])('%s is an outage, which is retried once a second and signs nobody out', async ([, fault]) => {
  const { issuer, verifier, token } = await warm({ revocation: 'fail-closed' });
  issuer.faults.status = fault;

  for (const seconds of [11, 0, 0.5, 0.5]) {
    advance({ seconds });
    await expect(verifier.verify(token)).rejects.toMatchObject({
      code: 'STATUS_UNAVAILABLE',
      status: 503,
      retryAfter: 5,
    });
  }
  expect(verifier.requests('status')).toBe(3);
});

test('a hanging server holds up the first request until the time-out, and not the next', async () => {
  const { issuer, verifier, token } = await warm();
  issuer.faults.status = hang;
  advance({ seconds: 11 });
  expect(await verifier.outcome(token)).toBe('accepted');

  advance({ seconds: 1 });
  const held = new Promise((resolve) => (issuer.faults.status = resolve));
  expect(await verifier.outcome(token)).toBe('accepted');

  // The answer still counts, so the request had not waited for that poll to time out.
  issuer.revoke();
  answer(200, issuer.status)(await held);
  await verifier.settled();
  expect(await verifier.outcome(token)).toBe('SESSION_REVOKED');
});

test('an answer that comes after its time-out does not undo a newer one', async () => {
  const issuer = await startIssuer();
  const token = await issuer.mint();
  const old = Response.json(issuer.status);
  let answerLate;
  const verifier = createVerifier({
    issuer: issuer.url,
    applicationId: 'app_shop',
    // Like many wrappers, it drops the signal.
    fetch: (url) =>
      url.includes('status') && !answerLate
        ? new Promise((resolve) => (answerLate = resolve))
        : fetch(url),
  });
  await verifier.verify(token);
  issuer.status.paused = true;
  advance({ seconds: 11 });
  await expect(verifier.verify(token)).rejects.toMatchObject({ code: 'APP_PAUSED' });

  answerLate(old);
  await setImmediate();
  await expect(verifier.verify(token)).rejects.toMatchObject({ code: 'APP_PAUSED' });
});

test('each poll sends the last cursor, and starts again if the server refuses it', async () => {
  const { issuer, verifier, token } = await warm();
  const cursors = [];
  issuer.faults.status = (response, url) => {
    cursors.push(url.searchParams.get('since'));
    answer(cursors.length === 2 ? 400 : 200, { ...issuer.status, cursor: 'a&b' })(response);
  };

  for (let poll = 0; poll < 3; poll++) {
    advance({ seconds: 11 });
    await verifier.verify(token);
  }
  expect(cursors).toEqual(['1', 'a&b', null]);
});

test('a revoked session is remembered for as long as its token could pass', async () => {
  const { issuer, verifier, token } = await warm({ clockToleranceSeconds: 60 });
  issuer.revoke();
  advance({ seconds: 11 });
  await verifier.outcome(token);
  issuer.status.revoked = [];

  advance({ seconds: 948 });
  expect(await verifier.outcome(token)).toBe('SESSION_REVOKED');
  advance({ seconds: 1 });
  expect(await verifier.outcome(token)).toBe('TOKEN_EXPIRED');
});

test('a refused token makes no request for a status, and nor does revocation: off', async () => {
  const issuer = await startIssuer();
  const [following, off] = [issuer.verifier(), issuer.verifier({ revocation: 'off' })];
  issuer.revoke();

  expect(await following.outcome(await issuer.mint({ application_id: 'x' }))).toBe('WRONG_TENANT');
  expect(await off.outcome(await issuer.mint())).toBe('accepted');
  expect([following.requests('status'), off.requests('status')]).toEqual([0, 0]);
});

test("an issuer that is the Application's own address has its status followed too", async () => {
  const issuer = await startIssuer('/auth/app_shop');
  const verifier = watchedVerifier({ issuer: issuer.url, applicationId: 'app_shop' });
  issuer.revoke();

  expect(await verifier.outcome(await issuer.mint({ sid: 'good' }))).toBe('accepted');
  expect(await verifier.outcome(await issuer.mint())).toBe('SESSION_REVOKED');
});
