export const rounded = (value) =>
  value.toLocaleString('en-US', { maximumFractionDigits: value < 10 ? 2 : value < 100 ? 1 : 0 });

/** Prints the figures as they come, and remembers whether any request failed. */
export class Report {
  errors = 0;
  /** What the chart shows: for each kind of work, its contenders' rates. */
  comparisons = new Map();

  heading(text) {
    const columns = ['Per second', 'Range', 'Median ms', 'p99 ms', 'Errors'];
    console.log(`\n${text.padEnd(52)}${columns.map((name) => name.padStart(17)).join('')}`);
  }

  row(name, { rate, slowest, fastest, p50, p99, errors }) {
    this.errors += errors;
    const range = `${rounded(slowest)}-${rounded(fastest)}`;
    const times = [p50, p99].map((ms) => (Number.isNaN(ms) ? '' : rounded(ms)));
    const cells = [rounded(rate), range, ...times, String(errors)];
    console.log(`  ${name.padEnd(50)}${cells.map((cell) => cell.padStart(17)).join('')}`);
  }

  /** A heading and a row for each contender, which the chart shows too. */
  comparison(work, contenders) {
    this.heading(work);
    for (const [name, figures] of Object.entries(contenders)) this.row(name, figures);
    this.comparisons.set(work, contenders);
  }

  figure(name, value, { unit = '', atLeast, atMost } = {}) {
    const met = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
    const target = atLeast ?? atMost;
    const bound = `at ${atLeast ? 'least' : 'most'} ${target}${unit}`;
    const verdict = target === undefined ? '' : ` (target: ${bound}, ${met ? 'met' : 'MISSED'})`;
    console.log(`  ${name}: ${rounded(value)}${unit}${verdict}`);
  }
}
