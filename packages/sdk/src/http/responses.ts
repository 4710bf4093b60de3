import { CanopyError } from '../error.js';
import type { FlatError, Unwrapped } from '../wire.js';
import { refusalIn, type CodeTable } from './error-styles.js';

function retryAfterOf({ headers }: Response): number | undefined {
  const header = headers.get('retry-after') ?? '';
  // A date is on the server's clock, and the device's may be wrong.
  const now = Date.parse(headers.get('date') ?? '') || Date.now();
  const seconds = /^\d+$/.test(header)
    ? Number(header)
    : Math.ceil((Date.parse(header) - now) / 1000);
  return seconds >= 0 ? seconds : undefined;
}

/** Gives the response if it is a success of Canopy's, with its body read to the end. Otherwise it throws. */
export async function checked(response: Response, codes?: CodeTable): Promise<Response> {
  const { status, ok } = response;
  if (status === 204) return response;
  const text = await response.text();
  let json: Partial<FlatError> | null = null;
  try {
    json = JSON.parse(text) as Partial<FlatError> | null;
  } catch {
    // A proxy's or a captive portal's page, which is reported below.
  }
  if (ok && json) return new Response(text, { status });
  // The App API puts a due second factor as a refusal. It is a step of a sign-in, as at the other doors.
  if (json?.mfa_challenge) return new Response(text);

  const options = { status, retryAfter: retryAfterOf(response) };
  throw (
    refusalIn(json, options, codes) ??
    new CanopyError(
      'sdk.unexpected_response',
      `The answer (HTTP ${status}) did not come from Canopy. Check baseUrl, and any proxy`,
      options,
    )
  );
}

/** The result of a call that has been through `checked`, less its `{data}` envelope. */
export async function unwrap<Json>(call: Promise<{ data?: Json }>): Promise<Unwrapped<Json>> {
  const json = (await call).data as { data?: unknown } | undefined;
  return (json?.data ?? json) as Unwrapped<Json>;
}

export async function itemsOf<Item>(call: Promise<{ data?: { items: Item[] } }>): Promise<Item[]> {
  return (await unwrap(call)).items;
}

/** For a call whose answer says nothing but that it worked. */
export async function done(call: Promise<unknown>): Promise<void> {
  await call;
}
