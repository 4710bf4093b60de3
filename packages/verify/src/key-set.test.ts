import { expect, test } from 'vitest';
import { answer, FIRST_KEY, hang, SECOND_KEY, startIssuer } from '../test/issuer.js';
import { advance } from '../test/time.js';

const times = (count, make) => Promise.all(Array.from({ length: count }, (_, n) => make(n)));

/** 200 verifications at once, and the outcomes that they had. */
async function burst(verifier, tokens) {
  return [...new Set(await times(200, (n) => verifier.outcome(tokens[n % tokens.length])))];
}

test('the last good keys serve for 24 hours after the server stops, and then the answer is 503', async () => {
  const issuer = await startIssuer();
  const verifier = issuer.verifier();
  await verifier.verify(await issuer.mint());
  issuer.stop();

  for (const wait of [{ minutes: 11 }, { hours: 23, minutes: 48 }]) {
    advance(wait);
    expect(await verifier.outcome(await issuer.mint())).toBe('accepted');
    await verifier.settled();
  }
  advance({ minutes: 1 });
  expect(await verifier.outcome(await issuer.mint())).toBe('KEYS_UNAVAILABLE');

  issuer.restore();
  advance({ seconds: 2 });
  expect(await verifier.outcome(await issuer.mint())).toBe('accepted');
});

test.for([
  ['has stopped', (response) => response.destroy()],
  ['hangs', hang],
  ["answers with a proxy's page", answer(200, '<html>')],
  ['has no RS256 key', answer(200, { keys: [{ ...FIRST_KEY.jwk, use: 'enc' }] })],
])('a cold verifier answers 503, not 401, if the server %s', async ([, fault]) => {
  const issuer = await startIssuer();
  issuer.faults.jwks = fault;

  await expect(issuer.verifier().verify(await issuer.mint())).rejects.toMatchObject({
    code: 'KEYS_UNAVAILABLE',
    status: 503,
    retryAfter: 2,
    cause: expect.any(Error),
  });
});

test('keys are not taken from where a redirect leads', async () => {
  const [issuer, other] = [await startIssuer(), await startIssuer()];
  issuer.faults.jwks = answer(302, '', { location: `${other.url}/.well-known/jwks.json` });

  expect(await issuer.verifier().outcome(await issuer.mint())).toBe('KEYS_UNAVAILABLE');
});

test('200 tokens at once from cold share one fetch of the keys and one of the status', async () => {
  const issuer = await startIssuer();
  const verifier = issuer.verifier();

  expect(await burst(verifier, await times(200, () => issuer.mint()))).toEqual(['accepted']);
  expect([verifier.requests('jwks'), verifier.requests('status')]).toEqual([1, 1]);
});

test('200 unknown kids share one fetch, and cause no other for 10 seconds', async () => {
  const issuer = await startIssuer();
  const verifier = issuer.verifier();
  await verifier.verify(await issuer.mint());
  const unknown = await times(200, (n) => issuer.mint({}, { ...SECOND_KEY, kid: `key-${n}` }));

  const fetches = [];
  for (const seconds of [0, 9, 1]) {
    advance({ seconds });
    expect(await burst(verifier, unknown)).toEqual(['TOKEN_INVALID']);
    fetches.push(verifier.requests('jwks'));
  }
  expect(fetches).toEqual([2, 2, 3]);
  expect(await verifier.outcome(await issuer.mint())).toBe('accepted');
});

test('a key set that answers 500 is asked once in 2 seconds, however many tokens come', async () => {
  const issuer = await startIssuer();
  const verifier = issuer.verifier();
  const token = await issuer.mint();
  issuer.faults.jwks = answer(500, {});

  const fetches = [];
  for (const seconds of [0, 1, 1]) {
    advance({ seconds });
    expect(await burst(verifier, [token])).toEqual(['KEYS_UNAVAILABLE']);
    fetches.push(verifier.requests('jwks'));
  }
  expect(fetches).toEqual([1, 1, 2]);
});

test('no valid token fails while keys rotate on two nodes, even amid unknown kids', async () => {
  const issuer = await startIssuer();
  const verifier = issuer.verifier();
  const stray = await issuer.mint({}, { ...SECOND_KEY, kid: 'stray' });
  let live = [await issuer.mint()];
  await verifier.verify(live[0]);

  // Each node signs a token a minute, which lives for 15. The stray token keeps the cooldown after misses running.
  async function run(minutes, nodeKeys) {
    for (let minute = 0; minute < minutes; minute++) {
      await verifier.outcome(stray);
      live = [...live, ...(await times(2, (node) => issuer.mint({}, nodeKeys[node])))].slice(-30);
      expect(await burst(verifier, live)).toEqual(['accepted']);
      advance({ minutes: 1 });
    }
  }

  advance({ seconds: 5 });
  issuer.keys = [SECOND_KEY, FIRST_KEY];
  await run(5, [FIRST_KEY, FIRST_KEY]);
  await run(1, [SECOND_KEY, FIRST_KEY]);
  await run(15, [SECOND_KEY, SECOND_KEY]);
  issuer.keys = [SECOND_KEY];
  await run(5, [SECOND_KEY, SECOND_KEY]);

  expect(await verifier.outcome(await issuer.mint({}, FIRST_KEY))).toBe('TOKEN_INVALID');
});

test('a key that was published after the last fetch is found with its first token', async () => {
  const issuer = await startIssuer();
  const verifier = issuer.verifier();
  await verifier.verify(await issuer.mint());
  advance({ seconds: 5 });
  issuer.keys = [SECOND_KEY, FIRST_KEY];

  expect(await burst(verifier, [await issuer.mint({}, SECOND_KEY)])).toEqual(['accepted']);
  expect(verifier.requests('jwks')).toBe(2);
});

test('in an outage a known key does not wait for the server, and an unknown one is 503', async () => {
  const issuer = await startIssuer();
  const verifier = issuer.verifier({ revocation: 'off' });
  await verifier.verify(await issuer.mint());
  issuer.stop();
  advance({ minutes: 5 });
  expect(await verifier.outcome(await issuer.mint({}, SECOND_KEY))).toBe('KEYS_UNAVAILABLE');

  issuer.restore();
  issuer.keys = [SECOND_KEY];
  advance({ seconds: 2 });
  const token = await issuer.mint({}, FIRST_KEY);
  const held = new Promise((resolve) => (issuer.faults.jwks = resolve));
  expect(await verifier.outcome(token)).toBe('accepted');

  // The answer still counts, so the request had not waited for that fetch to time out.
  answer(200, { keys: [SECOND_KEY.jwk] })(await held);
  issuer.restore();
  await verifier.settled();
  expect(await verifier.outcome(token)).toBe('TOKEN_INVALID');
});

test('an outage long past does not let a retired key through', async () => {
  const issuer = await startIssuer();
  const verifier = issuer.verifier({ revocation: 'off' });
  const token = await issuer.mint();
  await verifier.verify(token);
  issuer.stop();
  advance({ minutes: 5 });
  await verifier.verify(token);

  issuer.restore();
  issuer.keys = [SECOND_KEY];
  advance({ minutes: 5 });
  expect(await verifier.outcome(token)).toBe('TOKEN_INVALID');
});
