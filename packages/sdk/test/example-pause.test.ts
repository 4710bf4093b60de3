import { onTestFinished, vi } from 'vitest';
import { createApp } from '../../../apps/example/backend/app.js';
import { createAppVerifier, createVerifier } from '../../verify/src/index.js';
import { createAdminClient } from '../src/admin/index.js';
import { createAppClient } from '../src/index.js';
import { clientOf, expect, PUBLIC_URL, serve, test } from './harness/server.js';

const kim = { email: 'kim@acme.com', password: 'Str0ng-enough' };

const DOORS = {
  'App API': {
    verifier: (fetch) => createAppVerifier({ baseUrl: PUBLIC_URL, appId: 'app_demo', fetch }),
    client: ({ url }, options) => createAppClient({ baseUrl: url, appId: 'app_demo', ...options }),
  },
  'Direct API': {
    verifier: (fetch) => createVerifier({ issuer: PUBLIC_URL, applicationId: 'app_demo', fetch }),
    client: (canopy, options) => clientOf(canopy, { applicationSlug: 'notes', ...options }),
  },
};

test.for(Object.keys(DOORS))(
  'with tokens of the %s, the example backend follows a pause and a resume within 10 seconds',
  async (name, { canopy, clock }) => {
    const now = vi.spyOn(Date, 'now').mockImplementation(() => clock.now().getTime());
    onTestFinished(() => now.mockRestore());
    const door = DOORS[name];
    const backend = await serve(
      createApp(door.verifier((url, init) => fetch(url.replace(PUBLIC_URL, canopy.url), init))),
    );
    const { apiKey } = (await canopy.keyOf('notes')).defaults;
    const admin = createAdminClient({ baseUrl: canopy.url, apiKey });
    const settings = admin.app('app_demo');
    await admin.identities.create({ ...kim, first_name: 'Kim', last_name: 'Lee' });
    const client = door.client(canopy, { apiOrigins: [backend] });
    await client.signIn(kim);
    const notes = () => client.fetch(`${backend}/api/notes`);
    // The worst case: the status was fetched a moment before the change, and no call has renewed it since.
    async function tenSecondsAfter(change) {
      clock.advance({ seconds: 0.002 });
      await change();
      clock.advance({ seconds: 10 });
      return notes();
    }
    expect((await notes()).status).toBe(200);

    const paused = await tenSecondsAfter(() => settings.pause('Upgrade'));

    expect([paused.status, paused.headers.get('retry-after')]).toEqual([503, '60']);
    expect((await paused.json()).error).toMatchObject({
      code: 'APP_PAUSED',
      details: { paused_reason: 'Upgrade' },
    });
    expect(client.getState().status).toBe('signed_in');
    expect((await client.signIn(kim)).status).toBe('signed_in');
    expect((await admin.identities.list({ q: 'kim' })).items).toHaveLength(1);
    expect(await settings.getConfig()).toMatchObject({ paused: true });
    expect((await notes()).status).toBe(503);

    expect((await tenSecondsAfter(settings.resume)).status).toBe(200);

    // A busy backend asks in the background, from the fifth second on.
    await settings.pause();
    clock.advance({ seconds: 5 });
    await expect.poll(async () => (await notes()).status, { timeout: 30_000 }).toBe(503);
  },
);
