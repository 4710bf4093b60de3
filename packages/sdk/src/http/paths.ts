import { CanopyError } from '../error.js';

/** URLs resolve `.` and `..`, and an empty segment names the collection: either would reach another route. */
export function segment(value: unknown): string {
  if (typeof value !== 'string' || /^\.{0,2}$/.test(value))
    throw new CanopyError('request.validation_failed', `"${String(value)}" is not an id or a slug`);
  return encodeURIComponent(value);
}

/** Fills in a route's `{parameters}`. It runs inside the call, so a bad one rejects and does not throw. */
export function pathSerializer(path: string, values: Record<string, unknown>): string {
  return path.replace(/\{(\w+)\}/g, (_match, name: string) => segment(values[name]));
}
