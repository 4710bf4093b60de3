/** A map that forgets its oldest entry when it is full. Tokens expire in the order of their arrival. */
export class BoundedMap<Value> {
  readonly #entries = new Map<string, Value>();
  /** Kept, because a new iterator would step over every deleted entry again. */
  readonly #oldest = this.#entries.keys();

  constructor(private readonly capacity: number) {}

  get(key: string): Value | undefined {
    return this.#entries.get(key);
  }

  set(key: string, value: Value): Value {
    this.#entries.set(key, value);
    if (this.#entries.size > this.capacity) this.#entries.delete(this.#oldest.next().value ?? key);
    return value;
  }
}
