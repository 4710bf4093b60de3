// Refresh, alone and while more logins arrive than can be hashed.
import { combine, inTurns } from '../figures.mjs';
import { flood as sendFlood } from '../load.mjs';
import { everyone, logIn } from './beside-peer.mjs';

const TIMES_CAPACITY = 4;
const QUICK_MS = 250;

export async function flood({ report, rounds, seconds, servers }) {
  const canopy = await servers.canopy();
  const refresh = everyone(canopy, 'refresh', { seconds });
  const capacity = await logIn(canopy, seconds);
  report.errors += capacity.errors;
  const perSecond = Math.round(capacity.rate * TIMES_CAPACITY);
  const floods = [];
  const [calm, flooded] = await inTurns(rounds, [
    refresh,
    async () => {
      const logins = sendFlood(canopy.url, canopy.jobs.login, { perSecond, seconds });
      const figures = await refresh();
      floods.push(await logins);
      return figures;
    },
  ]);
  report.heading(`A flood of ${perSecond} logins a second`);
  report.row('Refresh without it', calm);
  report.row('Refresh during it', flooded);
  report.row('Logins served', combine(floods.map(({ served }) => served)));
  const refused = combine(floods.map(({ shed }) => shed));
  report.row('Logins refused with 503', refused);
  report.figure('Median time to a 503', refused.p50, { unit: ' ms', atMost: QUICK_MS });
  report.figure('Share of its rate that refresh keeps', flooded.rate / calm.rate, { atLeast: 0.5 });
}
