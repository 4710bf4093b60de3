import { eventually } from './eventually.js';

/**
 * Has each client run `round` again and again. A round gives the answers that it got, and `stop`
 * gives the statuses seen, each once.
 */
export function startLoad(clients, round) {
  const statuses = new Set();
  const rounds = clients.map(() => 0);
  let running = true;

  const loops = Promise.all(
    clients.map(async (client, index) => {
      for (; running; rounds[index]++) {
        for (const { status } of await round(client, rounds[index])) statuses.add(status);
      }
    }),
  );

  return {
    /** Waits until every client has finished some more rounds, so it fails if a request hangs. */
    async progress() {
      const before = [...rounds];
      const hasMovedOn = () => rounds.every((count, index) => count >= before[index] + 3);
      await Promise.race([loops, eventually(hasMovedOn).toBe(true)]);
    },
    async stop() {
      running = false;
      await loops;
      return [...statuses].sort();
    },
  };
}
