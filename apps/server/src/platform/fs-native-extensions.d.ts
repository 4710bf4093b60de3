// Held at 1.5.0, which ships no types: the prebuilt binary of 1.6.0 crashes Node 20.
declare module 'fs-native-extensions' {
  /** Takes an exclusive advisory lock on the open file. False if another descriptor holds it. */
  export function tryLock(descriptor: number): boolean;
}
