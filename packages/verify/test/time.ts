import { vi } from 'vitest';

export const nowInSeconds = () => Math.floor(Date.now() / 1000);

export function advance({ hours = 0, minutes = 0, seconds = 0 }) {
  vi.setSystemTime(Date.now() + ((hours * 60 + minutes) * 60 + seconds) * 1000);
}
