// Apart from the other entries, because msw needs ES modules even from CommonJS, and they must not.
import { createCanopyMock } from '@canopy/sdk/msw';
import { getResponse } from 'msw';
import { ALEX, signInAndVerify } from './entries.js';

export async function useEntries(): Promise<void> {
  const baseUrl = 'https://canopy.test';
  const mock = createCanopyMock({ baseUrl, identities: [ALEX] });
  await signInAndVerify(
    { baseUrl, accountId: mock.accountId },
    async (request) => (await getResponse(mock.handlers, request)) ?? Response.error(),
  );
}

export function misuses(): void {
  // @ts-expect-error -- no identities
  createCanopyMock({ baseUrl: '' });
}
