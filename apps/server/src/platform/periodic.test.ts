import { once } from 'node:events';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createLogger } from './logger.js';
import { Periodic } from './periodic.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);
const taking = (ms) => () => new Promise((resolve) => setTimeout(resolve, ms));

function periodic(action = async () => undefined) {
  const logs = [];
  const logger = createLogger('info', { write: (line) => logs.push(JSON.parse(line)) });
  const work = vi.fn(action);
  return { work, logs, rounds: new Periodic(work, { name: 'Tidying', everyMs: 1000, logger }) };
}

test('it works once in each period from its start to its stop, and at once when woken', async () => {
  const { work, rounds } = periodic();
  rounds.wake();
  await pass(5000);
  expect(work).toHaveBeenCalledTimes(0);

  rounds.start();
  await pass(3000);
  expect(work).toHaveBeenCalledTimes(3);
  rounds.wake();
  await pass(0);
  expect(work).toHaveBeenCalledTimes(4);

  await rounds.stop();
  rounds.wake();
  await rounds.run();
  expect(work).toHaveBeenCalledTimes(4);
  expect(vi.getTimerCount()).toBe(0);
});

test('calls during a run share one more run, which starts after it and which they wait for', async () => {
  const { work, rounds } = periodic(taking(100));
  const done = vi.fn();
  void rounds.run();
  await pass(50);
  for (let call = 0; call < 3; call++) void rounds.run().then(done);

  await pass(49);
  expect(work).toHaveBeenCalledTimes(1);
  await pass(100);
  expect(done).toHaveBeenCalledTimes(0);
  await pass(1000);
  expect(done).toHaveBeenCalledTimes(3);
  expect(work).toHaveBeenCalledTimes(2);
});

test('a failure is logged once for each outage, and the work goes on', async () => {
  const { work, logs, rounds } = periodic();
  for (const fails of [true, true, true, false, true, true]) {
    if (fails) work.mockRejectedValueOnce(new Error('No database'));
    await rounds.run();
  }

  expect(work).toHaveBeenCalledTimes(6);
  expect(logs).toMatchObject(
    Array(2).fill({
      level: 'error',
      msg: expect.stringMatching(/^Tidying failed/),
      err: { message: 'No database' },
    }),
  );
});

test('stopping tells the work in hand, waits for it, and drops the run that was queued', async () => {
  const { work, rounds } = periodic((stopping) => once(stopping, 'abort').then(taking(100)));
  const stopped = vi.fn();
  void rounds.run();
  await pass(0);
  void rounds.run();
  void rounds.stop().then(stopped);

  await pass(99);
  expect(stopped).not.toHaveBeenCalled();
  await pass(1);
  expect(stopped).toHaveBeenCalled();
  expect(work).toHaveBeenCalledTimes(1);
});
