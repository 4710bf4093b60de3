import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { vi } from 'vitest';
import { login, OK, refresh } from '../../../test/harness/direct-api.js';
import { held } from '../../../test/harness/held.js';
import { alex, expect, FULL_HASH, test } from '../../../test/harness/index.js';
import { addPerson, storedPerson } from '../../../test/harness/population.js';

const hashOf = async (canopy, person) => (await storedPerson(canopy, person)).passwordHash;

/** Each place is taken again in the same turn in which it frees, so no request finds a gap. */
async function withQueueFull({ core: { hasher, settings } }, work) {
  let working = true;
  const places = Array.from({ length: settings.hashConcurrency + settings.hashQueue }, async () => {
    while (working) await hasher.hash('keeps a place');
  });
  await work().finally(() => (working = false));
  await Promise.all(places);
}

test('passwords are stored as salted Argon2id with 19 MiB, 2 passes and 1 lane', async ({
  cluster,
}) => {
  const canopy = await cluster.start(FULL_HASH);
  const twin = await addPerson(
    canopy,
    await canopy.tenant('storefront'),
    'twin@acme.com',
    alex.password,
  );

  expect(await hashOf(canopy, twin)).toMatch(
    /^\$argon2id\$v=19\$m=19456,t=2,p=1\$[\w+/]{22}\$[\w+/]{43}$/,
  );
  expect(await hashOf(canopy, twin)).not.toBe(await hashOf(canopy, alex));
});

test.for([
  ['memory', { hashMemoryKib: 20_480 }, 'm=20480,t=2,p=1'],
  ['number of passes', { ...FULL_HASH, hashPasses: 3 }, 'm=19456,t=3,p=1'],
])(
  'when the %s rises, the next sign-in rehashes the password, once and never downwards',
  async ([, settings, cost], { cluster }) => {
    const canopy = await cluster.start(FULL_HASH);
    const stronger = await cluster.start(settings);
    const earlier = await canopy.signIn(alex);
    const original = await hashOf(canopy, alex);

    await login(stronger, { ...alex, password: 'a wrong guess' });
    expect(await hashOf(canopy, alex)).toBe(original);

    await stronger.signIn(alex);
    const rehashed = await hashOf(canopy, alex);
    expect(rehashed).toContain(cost);

    await stronger.signIn(alex);
    await canopy.signIn(alex);
    expect(await hashOf(canopy, alex)).toBe(rehashed);
    expect(await refresh(earlier)).toMatchObject(OK);
  },
);

test('with the hash queue full, any login is told to retry, and refreshes go on', async ({
  cluster,
}) => {
  const canopy = await cluster.start({ hashConcurrency: 1, hashQueue: 2 });
  const browser = await canopy.signIn(alex);

  await withQueueFull(canopy, async () => {
    // An unknown email needs a place too, or its quick answer would give it away.
    for (const email of [alex.email, 'nobody@acme.com']) {
      expect(await login(canopy, { ...alex, email })).toMatchObject({
        status: 503,
        code: 'server.busy',
        headers: { 'retry-after': '1' },
      });
    }
    expect(await refresh(browser)).toMatchObject(OK);
  });

  expect(await login(canopy, alex)).toMatchObject(OK);
  expect(await canopy.auditEvents('auth.login_failed')).toEqual([]);
});

test('hashing leaves a core to a busy event loop, and takes it back afterwards', async ({
  cluster,
}) => {
  const cores = availableParallelism();
  const { hasher } = (await cluster.start({ hashConcurrency: cores + 1 })).core;
  const runningAtOnce = async (busy) => {
    vi.spyOn(hasher.load, 'isBusy').mockReturnValue(busy);
    await hasher.hash('notices the load');
    const { promise, release } = held();
    const work = Array.from({ length: cores + 1 }, () => hasher.enqueue(() => promise));
    await setImmediate();
    const { activeCount } = hasher.queue;
    release();
    await Promise.all(work);
    return activeCount;
  };

  expect(await runningAtOnce(true)).toBe(Math.max(1, cores - 1));
  expect(await runningAtOnce(false)).toBe(cores + 1);
});

test('no transaction can wait for a hash', async ({ canopy: { db, core } }) => {
  await expect(db.transaction(() => core.hasher.hash('a password'))).rejects.toThrow(/transaction/);
});
