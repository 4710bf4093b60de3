import type { Logger } from './logger.js';

export interface PeriodicOptions {
  name: string;
  everyMs: number;
  logger: Logger;
}

/** Background work that repeats, and never overlaps itself on this node. */
export class Periodic {
  private readonly stopping = new AbortController();
  private timer: NodeJS.Timeout | undefined;
  private last: Promise<void> = Promise.resolve();
  private next: Promise<void> | undefined;
  private failing = false;

  /** `work` should return soon once its signal is aborted. */
  constructor(
    private readonly work: (stopping: AbortSignal) => Promise<void>,
    private readonly options: PeriodicOptions,
  ) {}

  start(): void {
    this.timer = setInterval(() => void this.run(), this.options.everyMs);
  }

  /** Runs ahead of time, if this node does the work at all. */
  wake(): void {
    if (this.timer) void this.run();
  }

  /** Resolves once a run that began after this call has ended. A failure is logged, not thrown. */
  run(): Promise<void> {
    this.next ??= this.last.then(() => {
      this.next = undefined;
      return this.attempt();
    });
    this.last = this.next;
    return this.next;
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    this.timer = undefined;
    this.stopping.abort();
    await this.last;
  }

  private async attempt(): Promise<void> {
    if (this.stopping.signal.aborted) return;
    try {
      await this.work(this.stopping.signal);
      this.failing = false;
    } catch (err) {
      // Once for each outage, not once a second.
      if (!this.failing)
        this.options.logger.error({ err }, `${this.options.name} failed, and will be tried again`);
      this.failing = true;
    }
  }
}
