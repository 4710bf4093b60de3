import type { CanopyError } from '../error.js';

/** Who is signed in. `unavailable` is not a sign-out: the server could not be asked, and will be again. */
export type SessionState<Person> =
  | { status: 'loading' }
  /** `error` says why, when a session that was in use has ended. */
  | { status: 'signed_out'; error?: CanopyError }
  | { status: 'signed_in'; identity: Person }
  | { status: 'unavailable'; identity: Person | null; error: CanopyError };

/** A state, and those who listen for its changes. */
export class Observable<State extends object> {
  readonly listeners = new Set<(state: State) => unknown>();

  constructor(public current: State) {}

  /** Listeners are not awaited, and one that throws does not keep the others from hearing. */
  set(next: State): void {
    const [before, after] = [Object.values(this.current), Object.values(next)];
    if (before.length === after.length && before.every((value, index) => value === after[index]))
      return;
    this.current = next;
    for (const listener of [...this.listeners]) {
      try {
        // A listener before this one may have changed the state again, and all have then heard of that.
        if (this.current === next) listener(next);
      } catch (error) {
        console.error(error);
      }
    }
  }
}
