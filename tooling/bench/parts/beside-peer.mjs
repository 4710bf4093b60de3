// Refresh, "who am I" and login, on Canopy and on Better Auth in turn.
import argon2 from 'argon2';
import { inTurns, Tally } from '../figures.mjs';
import { drive } from '../load.mjs';
import { ARGON2, PASSWORD, scattered } from '../population.mjs';

export const CONNECTIONS = 32;
const LOGIN_CONNECTIONS = 4;
const PEER = 'Better Auth';

/** Goes round all the server's sessions, each client with the cookie or token that it got last. */
export function everyone(server, job, limit) {
  const next = scattered(server.count);
  return () =>
    drive(server.url, () => server.jobs[job](next()), { connections: CONNECTIONS, ...limit });
}

export function logIn(server, seconds) {
  return drive(server.url, server.jobs.login, { connections: LOGIN_CONNECTIONS, seconds });
}

export async function refresh({ report, rounds, seconds, servers }) {
  const both = [await servers.canopy(), await servers.peer('scrypt')];
  const [ours, theirs] = await inTurns(
    rounds,
    both.map((server) => everyone(server, 'refresh', { seconds })),
  );
  report.comparison('A new RS256 token for a session', { Canopy: ours, [PEER]: theirs });
  report.figure('Canopy to the peer', ours.rate / theirs.rate, { atLeast: 5 });
}

export async function me({ report, rounds, seconds, servers }) {
  const [canopy, peer] = [await servers.canopy(), await servers.peer('scrypt')];
  const once = { requests: canopy.count };
  const newTokens = everyone(canopy, 'refresh', once);
  const [unseen, ours, theirs] = await inTurns(rounds, [
    async () => {
      report.errors += (await newTokens()).errors;
      return everyone(canopy, 'me', once)();
    },
    everyone(canopy, 'me', { seconds }),
    everyone(peer, 'me', { seconds }),
  ]);
  report.comparison('Who am I', {
    Canopy: ours,
    'Canopy, every token new to it': unseen,
    [PEER]: theirs,
  });
  report.figure('Canopy to the peer', ours.rate / theirs.rate, { atLeast: 8 });
  report.figure('The same, with every token new', unseen.rate / theirs.rate);
}

async function hashAlone(hash, atOnce, seconds) {
  const tally = new Tally();
  const end = performance.now() + seconds * 1000;
  const work = async () => {
    for (let start; (start = performance.now()) < end;)
      tally.add({ ok: await argon2.verify(hash, PASSWORD), ms: performance.now() - start });
  };
  await Promise.all(Array.from({ length: atOnce }, work));
  return tally.summary();
}

export async function login({ report, rounds, seconds, servers }) {
  const all = [await servers.canopy(), await servers.peer('argon2'), await servers.peer('scrypt')];
  const hash = await argon2.hash(PASSWORD, ARGON2);
  const [two, four, ours, sameHash, theirs] = await inTurns(rounds, [
    ...[2, 4].map((atOnce) => () => hashAlone(hash, atOnce, seconds)),
    ...all.map((server) => () => logIn(server, seconds)),
  ]);
  const alone = two.rate > four.rate ? two : four;
  report.comparison('Password login', {
    'Argon2id alone': alone,
    Canopy: ours,
    [`${PEER}, the same Argon2id`]: sameHash,
    [`${PEER}, its own scrypt`]: theirs,
  });
  report.figure('Canopy to Argon2id alone', ours.rate / alone.rate, { atLeast: 0.8 });
  report.figure('Canopy to the peer with the same hash', ours.rate / sameHash.rate);
}
