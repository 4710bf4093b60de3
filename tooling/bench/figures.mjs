export function percentile(values, share) {
  const sorted = Float64Array.from(values).sort();
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))] ?? NaN;
}

export const median = (values) => percentile(values, 0.5);

/** One round's answers. A wrong one counts as an error, and not towards the rate or the times. */
export class Tally {
  #start = performance.now();
  #times = [];
  #errors = 0;

  add({ ok, ms }) {
    if (ok) this.#times.push(ms);
    else this.#errors++;
  }

  summary() {
    return {
      rate: (this.#times.length * 1000) / (performance.now() - this.#start),
      p50: median(this.#times),
      p99: percentile(this.#times, 0.99),
      errors: this.#errors,
    };
  }
}

/** The medians of several rounds, the range of their rates, and all their errors. */
export function combine(rounds) {
  const all = (name) => rounds.map((round) => round[name]);
  return {
    rate: median(all('rate')),
    slowest: Math.min(...all('rate')),
    fastest: Math.max(...all('rate')),
    p50: median(all('p50')),
    p99: median(all('p99')),
    errors: all('errors').reduce((sum, errors) => sum + errors),
  };
}

/**
 * Runs the contenders in turn, round after round, so that a slow spell of the machine hits them alike.
 * The first round warms up: only its errors count.
 */
export async function inTurns(rounds, contenders) {
  const results = contenders.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, run] of contenders.entries()) results[index].push(await run());
  }
  return results.map(([warmUp, ...measured]) => {
    const figures = combine(measured);
    return { ...figures, errors: figures.errors + warmUp.errors };
  });
}
