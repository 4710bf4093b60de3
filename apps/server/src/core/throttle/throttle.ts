import { randomUUID } from 'node:crypto';
import { CanopyError } from '../../platform/errors.js';
import type { Window } from '../../platform/fast-state/fast-state.js';
import type { Platform } from '../../platform/platform.js';
import type { Limit } from './limits.js';

/** Quota that has been taken, and can be handed back. */
export interface Charge {
  refund(): Promise<void>;
}

export const NO_CHARGE: Charge = { refund: () => Promise.resolve() };

/**
 * Sliding-window limits, shared between nodes. Quota is taken before the work and handed back after
 * it, never the other way round, so parallel requests cannot overrun a limit.
 */
export class Throttle {
  constructor(private readonly parts: Pick<Platform, 'fastState' | 'clock' | 'settings'>) {}

  /** Takes one from the quota of `key`, or refuses with a 429. A refusal takes nothing. */
  async charge(key: string, limit: Limit): Promise<Charge> {
    const { fastState, settings } = this.parts;
    if (settings.throttle === 'off') return NO_CHARGE;

    const hitId = randomUUID();
    const waitMs = await fastState.addHit(this.window(key, limit), hitId);
    if (waitMs > 0) throw this.refusal(Math.ceil(waitMs / 1000));
    return { refund: () => fastState.removeHit(key, hitId) };
  }

  refundsSuccess(limit: Limit): boolean {
    return limit.failuresOnly ?? (this.parts.settings.throttle === 'failures' && !limit.sendsMail);
  }

  async usage(key: string, limit: Limit): Promise<{ count: number; fullUntil: Date | null }> {
    const { count, freesAt } = await this.parts.fastState.usage(this.window(key, limit));
    return { count, fullUntil: count >= limit.max ? new Date(freesAt) : null };
  }

  clear(key: string): Promise<void> {
    return this.parts.fastState.clearHits(key);
  }

  clearAll(): Promise<void> {
    return this.parts.fastState.clearAllHits();
  }

  private window(key: string, { max, seconds }: Limit): Window {
    return { key, max, windowMs: seconds * 1000, now: this.parts.clock.now().getTime() };
  }

  private refusal(retryAfterSeconds: number): CanopyError {
    const { mode, publicUrl } = this.parts.settings;
    const hint =
      mode === 'dev' ? `. In dev, DELETE ${publicUrl}/dev/throttles clears the counters` : '';
    return new CanopyError('request.rate_limited', {
      message: `Too many requests. Try again later${hint}`,
      retryAfterSeconds,
    });
  }
}
