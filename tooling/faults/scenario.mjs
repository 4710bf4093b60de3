import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { request } from '../scripts/dev-server.mjs';
import { KINDS, succeeded } from './ledger.mjs';
import { LIVE_FOR_MS } from './traffic.mjs';
import { until } from '../services/waiting.mjs';

const MARKER = 'fault-run:age';
const sessionIdOf = ({ held }) =>
  JSON.parse(Buffer.from(held.token.split('.')[1], 'base64url')).sid;

async function readinessOf({ url }) {
  const response = await request(`${url}/readyz`).catch(() => undefined);
  return (await response?.json())?.status;
}

/** Brings on the faults one after another. `onPhase` is given each phase as it ends. */
export async function runScenario({ installation, traffic, ledger, phaseMs, onPhase }) {
  const { postgres, redis, nodes, balancer } = installation;
  const revokedSinceSnapshot = [];
  const upNodes = () => nodes.filter(({ isUp }) => isUp);

  /** What has yet to succeed: each kind of request, each node, and each long-lived client's refresh. */
  function notServed(requests) {
    const served = requests.filter(succeeded);
    const refreshes = served.filter(({ kind }) => kind === 'refresh');
    const lacking = (names, list, field) =>
      names.filter((name) => !list.some((entry) => entry[field] === name));
    const namesOf = (list) => list.map(({ name }) => name);
    return [
      ...lacking(KINDS, served, 'kind'),
      ...lacking(namesOf(upNodes()), served, 'node'),
      ...lacking(namesOf(traffic.stayers), refreshes, 'actor'),
    ];
  }

  // Signing out and revoking each follow a sign-in, so an outage may see neither.
  const notAnswered = (requests) =>
    ['sign-in', 'refresh', 'read', 'write'].filter(
      (kind) => !requests.some((entry) => entry.kind === kind && entry.status > 0),
    );

  /** Lasts `phaseMs`, and then until its traffic has been seen, however slow the machine. */
  async function phase(name, { readiness = 'ok', postgresIsDown = false, work } = {}) {
    const span = { name, postgresIsDown, start: performance.now() };
    const missing = () => (postgresIsDown ? notAnswered : notServed)(ledger.during(span));
    await Promise.all([sleep(phaseMs), work?.()]);
    for (const node of postgresIsDown ? [] : upNodes()) {
      await until(
        () => `${node.name} to be ${readiness} in "${name}"`,
        async () => (await readinessOf(node)) === readiness,
      );
    }
    await until(
      () => `traffic in "${name}": ${missing().join(', ')}`,
      () => {
        assert(ledger.signedOut.length === 0, `The SDK signed out ${ledger.signedOut.join(', ')}`);
        return missing().length === 0;
      },
    );
    await traffic.probeRevoked(revokedSinceSnapshot);
    onPhase({ ...span, end: performance.now() });
  }

  await phase('No fault');

  balancer.killAtRefresh(nodes[1], traffic.stayers[0].name);
  await until(
    () => 'a refresh at the node that is to be killed',
    () => !nodes[1].isRunning,
  );
  await phase('Node killed');
  await nodes[1].start();
  await phase('Node restarted');

  // The snapshot has these sessions as live. Half are revoked before Redis stops, and half after.
  const doomed = await Promise.all(traffic.spareTargets.map((each) => traffic.openSession(each)));
  for (const session of doomed) {
    await until(
      () => 'Redis to cache a session',
      async () => {
        await traffic.use(session);
        return redis.ask('KEYS', `*:lineage:${sessionIdOf(session)}`);
      },
    );
  }
  await redis.ask('SET', MARKER, 'old');
  await redis.ask('SAVE');
  await redis.ask('SET', MARKER, 'new');
  const revoke = async (sessions) => {
    for (const session of sessions) revokedSinceSnapshot.push(await traffic.revoke(session));
  };
  await revoke(doomed.slice(0, 2));
  await redis.kill();
  await phase('Redis stopped', {
    readiness: 'degraded',
    work: () => revoke(doomed.slice(2)).then(() => sleep(LIVE_FOR_MS)),
  });

  await redis.start();
  assert.equal(await redis.ask('GET', MARKER), 'old', 'Redis did not load the snapshot');
  // After a reconnection a node doubts Redis for that long. The last probes come when it believes it again.
  await phase('Redis restored from an old snapshot', { work: () => sleep(LIVE_FOR_MS + 1000) });

  assert.equal(await redis.ask('FLUSHALL'), 'OK');
  await phase('Redis flushed');

  await postgres.kill();
  await phase('Postgres down', { postgresIsDown: true });
  await postgres.start();
  await phase('Postgres restarted');
}
