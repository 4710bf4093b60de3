import { createTransport } from '@canopy/sdk/internal';
import { pageConfig } from '../page-config.js';

export const API_PATH = '/oauth/api';

const send = createTransport({ baseUrl: pageConfig.publicUrl });

/** Calls a route that only these pages use: a POST if there is a body. It rejects with a CanopyError. */
export async function callApi<Data = undefined>(
  path: string,
  body?: object,
  sessionName?: string,
): Promise<Data> {
  const request = new Request(
    pageConfig.publicUrl + API_PATH + path,
    body && {
      method: 'POST',
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json' },
    },
  );
  if (sessionName) request.headers.set('x-canopy-session', sessionName);
  const response = await send(request);
  const json = (response.status === 204 ? {} : await response.json()) as { data: Data };
  return json.data;
}
