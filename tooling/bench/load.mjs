// The load. A job gives the next request, with `accept`, which says whether its answer is right.
import { setTimeout as sleep } from 'node:timers/promises';
import { Client, Pool } from 'undici';
import { Tally } from './figures.mjs';

let sent = 0;

/** A new one for each request, so that every throttle counts and none is reached. */
function nextAddress() {
  sent++;
  return `10.${(sent >> 16) & 255}.${(sent >> 8) & 255}.${sent & 255}`;
}

/** undici's lowest level, as the load shares the cores with what it measures. Status 0 is no answer. */
function exchange(dispatcher, { method = 'GET', path, headers, body }) {
  return new Promise((resolve) => {
    const answer = { status: 0, headers: {}, text: '' };
    dispatcher.dispatch(
      { method, path, body, headers: { ...headers, 'x-forwarded-for': nextAddress() } },
      {
        onRequestStart: () => undefined,
        onResponseStart: (_controller, status, headers) =>
          void Object.assign(answer, { status, headers }),
        onResponseData: (_controller, chunk) => void (answer.text += chunk.toString()),
        onResponseEnd: () => resolve(answer),
        onResponseError: () => resolve({ ...answer, status: 0 }),
      },
    );
  });
}

async function timed(dispatcher, request) {
  const start = performance.now();
  const answer = await exchange(dispatcher, request);
  const ms = performance.now() - start;
  return { ms, answer, ok: answer.status === 200 && request.accept(answer) };
}

/** Each connection sends its next request when it has its answer, for `seconds` or `requests` in all. */
export async function drive(url, job, { connections, seconds = Infinity, requests = Infinity }) {
  const tally = new Tally();
  const end = performance.now() + seconds * 1000;
  let left = requests;
  const work = async () => {
    const client = new Client(url);
    while (performance.now() < end && left-- > 0) tally.add(await timed(client, job()));
    await client.close();
  };
  await Promise.all(Array.from({ length: connections }, work));
  return tally.summary();
}

/** Sends at a fixed rate whatever the answers, as a crowd does. `shed` are the 503s with Retry-After. */
export async function flood(url, job, { perSecond, seconds }) {
  const pool = new Pool(url);
  const [served, shed] = [new Tally(), new Tally()];
  const start = performance.now();
  const send = async () => {
    const result = await timed(pool, job());
    const { status, headers } = result.answer;
    if (status === 503 && headers['retry-after']) shed.add({ ...result, ok: true });
    else served.add(result);
  };
  const pending = [];
  while (pending.length < perSecond * seconds) {
    const wait = start + (pending.length * 1000) / perSecond - performance.now();
    if (wait > 0) await sleep(wait);
    pending.push(send());
  }
  await Promise.all(pending);
  await pool.close();
  return { served: served.summary(), shed: shed.summary() };
}
