export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function timestamp(time: number): string {
  return new Date(time).toISOString();
}

export function secondsUntil(time: number): number {
  return Math.ceil((time - Date.now()) / SECOND);
}
