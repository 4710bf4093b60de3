import { afterEach, beforeEach, vi } from 'vitest';
import { nowInSeconds } from './time.js';

// Only Date stands still: sockets and time-outs need the real timers.
beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], now: nowInSeconds() * 1000 }));
afterEach(() => void vi.useRealTimers());
