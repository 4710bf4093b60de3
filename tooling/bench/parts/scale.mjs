// One request at a time, with 10,000 people and with a million, each time for another person.
import { inTurns } from '../figures.mjs';
import { drive } from '../load.mjs';
import { scattered } from '../population.mjs';

const PEOPLE = 1_000_000;
const WORK = [
  ['Login', 'login', 40],
  ['Refresh', 'refresh', 500],
  // The same sessions in the same order, so each token is one that refresh has just given.
  ['/me', 'me', 500],
  ['Search by email', 'searchByEmail', 60],
  ['Search by full name', 'searchByName', 60],
  ['Search by surname', 'searchBySurname', 60],
];

function oneAtATime(server, job, requests) {
  const next = scattered(server.count);
  const request = job.startsWith('search') ? server.jobs[job] : () => server.jobs[job](next());
  return () => drive(server.url, request, { connections: 1, requests });
}

async function bytesOf({ db }, table) {
  const { rows } = await db.query('SELECT pg_total_relation_size($1) AS size', [table]);
  return Number(rows[0].size);
}

export async function scale({ report, rounds, servers }) {
  const both = [await servers.canopy(), await servers.canopy(PEOPLE)];
  report.heading('One request at a time');
  for (const [name, job, requests] of WORK) {
    const [small, large] = await inTurns(
      rounds,
      both.map((server) => oneAtATime(server, job, requests)),
    );
    report.row(`${name}, 10,000 people`, small);
    report.row(`${name}, 1,000,000 people`, large);
    report.figure('Ratio of the medians', large.p50 / small.p50, { atMost: 1.25 });
  }

  console.log('\nBytes for each row, with its indexes');
  for (const table of ['people', 'memberships', 'sessions'])
    report.figure(table, (await bytesOf(both[1], table)) / PEOPLE);
  const { rows } = await both[0].db.query('SELECT count(*) FROM audit_events');
  report.figure('audit_events', (await bytesOf(both[0], 'audit_events')) / rows[0].count);
}
