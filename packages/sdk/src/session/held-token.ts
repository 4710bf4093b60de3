const MARGIN_MS = 30_000;

export interface Tokens {
  access_token: string;
  expires_in: number;
  /** Only at the App API. The other doors set a cookie. */
  refresh_token?: string;
}

/** An access token in memory. Its age is counted from receipt, so the device's clock need not be right. */
export class HeldToken {
  readonly value: string;
  /** An API has refused it, so it should be replaced however young it is. */
  refused = false;
  readonly #lifetimeMs: number;
  readonly #wallTime = Date.now();
  readonly #runTime = performance.now();

  constructor(tokens: Tokens) {
    this.value = tokens.access_token;
    this.#lifetimeMs = tokens.expires_in * 1000;
  }

  get valid(): boolean {
    return this.#msLeft() > 0;
  }

  /** Far enough from its end to outlast a request. */
  get fresh(): boolean {
    return !this.refused && this.#msLeft() > Math.min(MARGIN_MS, this.#lifetimeMs / 2);
  }

  /** Whether it is this person's. The token is only read here, never trusted. */
  isOf({ id }: { id: string }): boolean {
    try {
      const payload = (this.value.split('.')[1] ?? '').replace(/-/g, '+').replace(/_/g, '/');
      return (JSON.parse(atob(payload)) as { sub?: string }).sub === id;
    } catch {
      return false;
    }
  }

  // The one clock stops while a laptop sleeps, and the other can be set back.
  #msLeft(): number {
    return (
      this.#lifetimeMs - Math.max(Date.now() - this.#wallTime, performance.now() - this.#runTime)
    );
  }
}
