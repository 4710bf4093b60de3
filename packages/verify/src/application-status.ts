import { VerifyError } from './error.js';
import { ageOf, Download, type GetJson } from './remote.js';

const POLL_MS = 5000;
const STALE_MS = 10_000;
const TIMEOUT_MS = 2000;
const RETRY_MS = 1000;
// Past the largest clock tolerance, after which the token is refused as expired anyway.
const KEEP_MS = 60_000;

interface StatusPage {
  paused: boolean;
  paused_reason: string | null;
  revoked: { sid: string; until: string }[];
  cursor: string;
  has_more: boolean;
}

/** An Application that is its own issuer already has its path in the issuer's URL. */
export function statusUrl(issuer: string, applicationId: string): string {
  const path = `/auth/${encodeURIComponent(applicationId)}`;
  return `${issuer}${issuer.endsWith(path) ? '' : path}/.well-known/status.json`;
}

/** Follows one Application's status.json. Only traffic drives it, so an idle backend asks nothing. */
export class ApplicationStatus {
  readonly #revoked = new Map<string, number>();
  readonly #download = new Download((signal) => this.#load(signal), TIMEOUT_MS);
  #cursor: string | undefined;
  #pause: { reason: string | null } | undefined;
  #deleted = false;

  constructor(
    private readonly url: string,
    private readonly getJson: GetJson,
    private readonly failClosed: boolean,
  ) {}

  /** Starts a poll if one is due. Gives a promise only if the state is too old to go on without it. */
  poll(): Promise<void> | undefined {
    const download = this.#download;
    const age = ageOf(download.succeededAt);
    const sinceFailure = ageOf(download.failedAt);
    if (age < POLL_MS || sinceFailure < RETRY_MS) return undefined;
    const done = download.run();
    // While the server is known to be away, waiting for it would slow every request and change no answer.
    return age > STALE_MS && (this.failClosed || sinceFailure > STALE_MS) ? done : undefined;
  }

  check(sid: string): void {
    if (this.#deleted)
      throw new VerifyError('SESSION_REVOKED', "The token's Application has been deleted");
    if (this.#revoked.has(sid))
      throw new VerifyError('SESSION_REVOKED', 'The session has been revoked');
    if (this.#pause) {
      throw new VerifyError('APP_PAUSED', 'The Application is paused', {
        details: { paused_reason: this.#pause.reason },
        retryAfter: 60,
      });
    }
    if (this.failClosed && ageOf(this.#download.succeededAt) > STALE_MS) {
      throw new VerifyError(
        'STATUS_UNAVAILABLE',
        'The list of revoked sessions could not be fetched',
        { retryAfter: POLL_MS / 1000, cause: this.#download.error },
      );
    }
  }

  /** Each page is kept as it comes, so a long list that runs out of time goes on from there. */
  async #load(signal: AbortSignal): Promise<void> {
    for (const [sid, until] of this.#revoked)
      if (until + KEEP_MS < Date.now()) this.#revoked.delete(sid);

    for (let more = true; more;) {
      const query = this.#cursor === undefined ? '' : `?since=${encodeURIComponent(this.#cursor)}`;
      const { status, json } = await this.getJson(this.url + query, signal);
      if (saysDeleted(status, json)) {
        this.#deleted = true;
        return;
      }
      // A cursor that the server cannot read would otherwise fail for ever.
      if (status === 400) this.#cursor = undefined;
      const page = json as StatusPage | null;
      if (status !== 200 || !Array.isArray(page?.revoked))
        throw new Error(`status.json answered ${status}, with no status`);

      for (const { sid, until } of page.revoked) this.#revoked.set(sid, Date.parse(until));
      this.#deleted = false;
      this.#pause = page.paused ? { reason: page.paused_reason } : undefined;
      more = page.has_more && page.cursor !== this.#cursor;
      this.#cursor = page.cursor;
    }
  }
}

/** Only Canopy's own word counts: a proxy's 404 is an outage. */
function saysDeleted(status: number, json: unknown): boolean {
  const body = json as { code?: string; error?: { code?: string } } | null;
  // The code is beside a flat error, and inside an envelope.
  return status === 404 && (body?.code ?? body?.error?.code) === 'request.not_found';
}
