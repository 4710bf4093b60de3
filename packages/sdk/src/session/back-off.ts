const MAX_DELAY_MS = 60_000;
// Longer than this and a timer overflows, and fires at once.
const MAX_TIMER_MS = 2 ** 31 - 1;

/** Spaces out the tries after a failure: up to a second at first, then doubling up to a minute. */
export class BackOff {
  #failures = 0;
  #until = 0;
  #demanded = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onDue: () => void) {}

  /** `eager` skips our own delay, but never the one that the server asked for. */
  blocks(eager = false): boolean {
    return Date.now() < this.#until && (this.#demanded || !eager);
  }

  fail(retryAfterSeconds: number | undefined): void {
    const own = Math.min(1000 * 2 ** this.#failures++, MAX_DELAY_MS) * (0.5 + Math.random() / 2);
    const delay = Math.min(Math.max(own, (retryAfterSeconds ?? 0) * 1000), MAX_TIMER_MS);
    this.#demanded = retryAfterSeconds !== undefined;
    this.#until = Date.now() + delay;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#until = 0;
      this.onDue();
    }, delay);
    // In Node, a pending retry must not keep the process alive.
    (this.#timer as unknown as { unref?: () => void }).unref?.();
  }

  reset(): void {
    this.#failures = this.#until = 0;
    clearTimeout(this.#timer);
  }
}
