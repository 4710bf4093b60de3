import { HUNG_MS, succeeded } from './ledger.mjs';

function tally(requests) {
  const counts = new Map();
  for (const { actor, kind, status } of requests) {
    const label = `${status || 'no answer'} to ${actor}'s ${kind}`;
    counts.set(label, (counts.get(label) ?? 0) + 1);
  }
  return [...counts].map(([label, count]) => `${count} × ${label}`);
}

// If the answer to a logout is lost, the SDK tries again, and finds the session gone.
const isRepeatedSignOut = ({ actor, kind, status }) =>
  status === 401 && actor.startsWith('visitor') && ['refresh', 'sign-out'].includes(kind);

/** Each promise, with what it was checked on (`seen`), and its `failures`. */
export function judge({ installation: { nodes }, traffic, ledger, phases, lostWrites }) {
  const { requests, probes, writes, revoked, closed } = ledger;
  const all = [...requests, ...probes];
  const refusals = probes.filter(({ status }) => status === 401);
  const whileDown = phases.flatMap((phase) => (phase.postgresIsDown ? ledger.during(phase) : []));
  const slowest = all.reduce((most, { start, end }) => Math.max(most, end - start), 0);
  const refreshes = requests.filter((entry) => entry.kind === 'refresh' && succeeded(entry));
  // 0 and 502 are what is left of a request to a node that was killed.
  const isOutage = ({ status }) => [0, 502, 503].includes(status);

  const checks = [
    {
      promise: 'No acknowledged write lost',
      counts: { identities: writes.size },
      failures: lostWrites.map(([id]) => `identity ${id}`),
    },
    {
      promise: 'No revoked session alive',
      counts: { revoked: revoked.length, 'signed out': closed.length, refusals: refusals.length },
      failures: tally(probes.filter((probe) => probe.status !== 401 && !isOutage(probe))),
    },
    {
      promise: 'No SDK client signed out',
      counts: { refreshes: refreshes.length },
      failures: [
        ...ledger.signedOut,
        ...traffic.stayers
          .filter(({ client }) => client.getState().status === 'signed_out')
          .map(({ name }) => `${name} ended signed out`),
      ],
    },
    {
      promise: `No request hung for ${HUNG_MS / 1000} s`,
      counts: { requests: all.length, 'ms for the slowest': Math.ceil(slowest) },
      failures: tally(all.filter(({ hung }) => hung)),
    },
    {
      promise: 'No 500, and no valid request refused',
      counts: { requests: requests.length },
      failures: tally(
        requests.filter(
          (entry) => !(succeeded(entry) || isOutage(entry) || isRepeatedSignOut(entry)),
        ),
      ),
    },
    {
      promise: '503, never 401, while Postgres is down',
      counts: { requests: whileDown.length },
      failures: tally(whileDown.filter(({ status }) => status !== 503)),
    },
    {
      // The scenario has waited in each phase for every node to serve again.
      promise: 'Recovery with no restart',
      counts: { phases: phases.length },
      failures: nodes.filter(({ isRunning }) => !isRunning).map(({ name }) => `${name} has ended`),
    },
  ];

  return checks.map(({ promise, counts, failures }) => ({
    promise,
    seen: Object.entries(counts)
      .map(([what, count]) => `${count} ${what}`)
      .join(', '),
    failures: Object.values(counts).includes(0) ? [...failures, 'nothing to check'] : failures,
  }));
}
