// @canopy/verify beside jose's jwtVerify with a key at hand, in this process.
import { createVerifier } from '@canopy/verify';
import { createTestIssuer } from '@canopy/verify/testing';
import { importJWK, jwtVerify } from 'jose';
import { inTurns } from '../figures.mjs';
import { CONNECTIONS } from './beside-peer.mjs';

const TOKENS = 20_000;
const REPEATS = 500_000;

/** A refusal ends the benchmark. Single calls are too short to time without slowing them. */
async function rateOf(verify, count) {
  const start = performance.now();
  let next = 0;
  const work = async () => {
    while (next < count) await verify(next++);
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, work));
  return { rate: (count * 1000) / (performance.now() - start), errors: 0 };
}

export async function verify({ report, rounds }) {
  const { issuer, applicationId, fetch, mint } = await createTestIssuer();
  const tokens = await Promise.all(Array.from({ length: TOKENS }, () => mint()));
  const { keys } = await (await fetch(`${issuer}/.well-known/jwks.json`)).json();
  const key = await importJWK(keys[0]);
  const checks = { issuer, algorithms: ['RS256'] };
  const ours = (pick, count) => () => {
    const verifier = createVerifier({ issuer, applicationId, fetch });
    return rateOf((index) => verifier.verify(pick(index)), count);
  };

  const [jose, fresh, repeated] = await inTurns(rounds, [
    () => rateOf((index) => jwtVerify(tokens[index], key, checks), TOKENS),
    ours((index) => tokens[index], TOKENS),
    // A string of its own each time, as from a request. V8 would remember the hash of a shared one.
    ours(() => `Bearer ${tokens[0]}`.slice('Bearer '.length), REPEATS),
  ]);
  report.heading('Verifying a token in a backend');
  report.row('jose', jose);
  report.row('@canopy/verify, new tokens', fresh);
  report.row('@canopy/verify, a repeated token', repeated);
  report.figure('New tokens to jose', fresh.rate / jose.rate, { atLeast: 0.9 });
  report.figure('A repeated token to jose', repeated.rate / jose.rate, { atLeast: 10 });
}
