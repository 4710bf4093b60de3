// Compiled by types.test.ts, and never run. An expected error that does not occur is an error too.
import { createAdminClient } from '../../src/admin/index.js';
import { CanopyError, createCanopyClient, type SignInStep } from '../../src/index.js';

declare function use<Value>(value: Value): void;
const canopy = createCanopyClient({ baseUrl: '', accountSlug: '' });

const first = await canopy.signIn({ email: '', password: '' });
// @ts-expect-error -- nobody is signed in until the status says so
use(first.identity);
// @ts-expect-error -- there may be no picker
use(first.select);
// @ts-expect-error -- there may be no challenge
use(first.totp);

if (first.status === 'select_application') {
  // @ts-expect-error -- a challenge may follow the picker
  use((await first.select('id')).identity);
} else {
  // @ts-expect-error -- the challenge is not handled
  use(first.identity);
}

export async function finish(step: SignInStep): Promise<string> {
  switch (step.status) {
    case 'select_application':
      return finish(await step.select('id'));
    case 'mfa_required':
      return finish(await step.totp('123456'));
    case 'signed_in':
      use<Date | undefined>(step.enrollBy);
      return step.identity.id;
  }
}

// @ts-expect-error -- the state may be loading or signed out
use(canopy.getState().identity);
// @ts-expect-error -- there may be no token
use<string>(await canopy.getAccessToken());
// @ts-expect-error -- a code is one of those known
use(new CanopyError('auth.invalid_token', '').code === 'auth.invalid_tokn');

const admin = createAdminClient({ baseUrl: '', apiKey: '' });
for await (const identity of admin.identities.list({ q: 'acme' })) {
  use<string>(identity.id);
  // @ts-expect-error -- items have the type of their operation
  use(identity.password);
}
// @ts-expect-error -- the names are required
await admin.identities.create({ email: '' });
// @ts-expect-error -- audit events are paged by cursor
admin.auditEvents.list({ page: 2 });
