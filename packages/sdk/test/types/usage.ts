// Compiled by types.test.ts, and never run. An expected error that does not occur is an error too.
import { createAdminClient } from '../../src/admin/index.js';
import {
  CanopyError,
  createAppClient,
  createCanopyClient,
  type AppClient,
  type SignInStep,
} from '../../src/index.js';
import { CanopyProvider, useAuth, useSignIn } from '../../src/react/index.js';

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
for await (const row of admin.app('app_demo').auditLogs.list()) use<string>(row.event_type);
// @ts-expect-error -- a provider's secret never comes back
use((await admin.app('app_demo').providers.get('github')).client_secret);

const app = createAppClient({ baseUrl: '', appId: '', storage: localStorage });
let step = await app.signInWithCode({ email: '', code: '' });
// @ts-expect-error -- the challenge is not handled
use(step.identity);
while (step.status !== 'signed_in') step = await step.totp('123456');
use<boolean>(step.identity.email_verified);
// @ts-expect-error -- the App API has one name for a person
use(step.identity.first_name);
// @ts-expect-error -- the URL may be no provider's answer
use((await app.finishSocialSignIn('')).status);
// @ts-expect-error -- a code needs its email
await app.resetPassword({ code: '', new_password: '' });

CanopyProvider({ client: app });
const auth = useAuth<AppClient>();
if (auth.status === 'signed_in') use<string | null>(auth.identity.display_name);
const form = useSignIn<AppClient>();
await form.advance(app.signUp({ email: '', password: '' }));
await form.advance(app.finishSocialSignIn(''));
// @ts-expect-error -- the App API has no passkey sign-in
await form.signInWithPasskey();
