const SAMPLE_MS = 250;
const BUSY = 0.9;

/** Whether the event loop has had next to no rest lately. It is real time that counts here, not the clock's. */
export class LoopLoad {
  private since = performance.eventLoopUtilization();
  private busy = false;

  isBusy(): boolean {
    const now = performance.eventLoopUtilization();
    const { idle, active, utilization } = performance.eventLoopUtilization(now, this.since);
    if (idle + active >= SAMPLE_MS) {
      this.since = now;
      this.busy = utilization > BUSY;
    }
    return this.busy;
  }
}
