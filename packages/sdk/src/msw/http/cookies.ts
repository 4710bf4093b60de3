import { pageUrl } from '../../http/transport.js';
import type { World } from '../fake/model.js';
import { Refusal } from '../fake/refusal.js';
import { secondsUntil } from '../fake/time.js';

export const DIRECT = '/v1/identity/auth';

const NAMES = { refresh: 'ca_identity_refresh_token', preAuth: 'ca_identity_preauth' };

type Kind = keyof typeof NAMES;

/**
 * The cookies of one request and its answer. MSW's own store is never used: it is one for the whole
 * process, so it would make all clients in Node one person, and it outlives a reset.
 *
 * In Node they travel in the headers, as the server's do. A page can neither set nor see those, so
 * there (and under jsdom) the mock keeps the jar that the browser would.
 */
export class Cookies {
  readonly #changes = new Map<string, { value: string; expiresAt: number }>();
  readonly #page = pageUrl();

  constructor(
    private readonly world: World,
    private readonly request: Request,
  ) {}

  read(kind: Kind): string | undefined {
    const name = this.#nameOf(kind);
    if (this.#page !== undefined) {
      const cookie = this.#usesJar(this.#page) ? this.world.browserJar.get(name) : undefined;
      return cookie && Date.now() < cookie.expiresAt ? cookie.value : undefined;
    }
    // MSW appends other handlers' cookies to the header, and some runtimes join those with a comma.
    return (this.request.headers.get('cookie') ?? '')
      .split(/[;,]\s*/)
      .find((pair) => pair.startsWith(`${name}=`))
      ?.slice(name.length + 1);
  }

  require(kind: Kind): string {
    const value = this.read(kind);
    if (value) return value;
    throw new Refusal('auth.invalid_token', {
      details: [`cookie ${this.#nameOf(kind)} was not sent`],
    });
  }

  set(kind: Kind, value: string, expiresAt: number): void {
    this.#changes.set(this.#nameOf(kind), { value, expiresAt });
  }

  clear(kind: Kind): void {
    this.set(kind, '', 0);
  }

  /** Hands the changes over, along with an answer that arrives. */
  deliver({ headers }: Response): void {
    const { protocol, pathname } = new URL(this.world.tenancy.issuer + DIRECT);
    const attributes = `Path=${pathname}; HttpOnly; SameSite=Lax${protocol === 'https:' ? '; Secure' : ''}`;
    for (const [name, cookie] of this.#changes) {
      const maxAge = Math.max(0, secondsUntil(cookie.expiresAt));
      if (this.#page === undefined)
        headers.append('set-cookie', `${name}=${cookie.value}; Max-Age=${maxAge}; ${attributes}`);
      else if (this.#usesJar(this.#page)) this.world.browserJar.set(name, cookie);
    }
  }

  #usesJar(page: string): boolean {
    const { credentials, url } = this.request;
    return credentials === 'same-origin'
      ? new URL(url).origin === new URL(page).origin
      : credentials === 'include';
  }

  #nameOf(kind: Kind): string {
    const session = this.request.headers.get('x-canopy-session');
    return session === null ? NAMES[kind] : `${NAMES[kind]}.${session}`;
  }
}
