import { pageConfig } from '../../page-config.js';
import type { OAuthClient } from '../credentials/oauth-client-form.js';
import type { Workspace } from '../workspace.js';

export interface Snippet {
  title: string;
  intro: string;
  install?: string;
  code: string;
}

type Subject = Pick<Workspace, 'account' | 'application' | 'environment'>;

const { publicUrl } = pageConfig;

/** A redirect URI may hold a quote. Ids and slugs cannot. */
const quoted = (text: string): string => `'${text.replaceAll(/['\\]/g, '\\$&')}'`;

/** The default Environment is left unnamed, so that the code follows a change of default. */
function environmentLine({ environment }: Subject, option: string, field: 'id' | 'slug'): string {
  return environment.is_default ? '' : `\n  ${option}: '${environment[field]}',`;
}

function sdk(subject: Subject): Snippet {
  return {
    title: 'Browser SDK',
    intro:
      "Sign people in from your own screens. First add your app's origin to the Application's allowed origins.",
    install: '@canopy/sdk',
    code: `import { createCanopyClient } from '@canopy/sdk';

const canopy = createCanopyClient({
  baseUrl: '${publicUrl}',
  accountSlug: '${subject.account.account_slug}',
  applicationSlug: '${subject.application.slug}',${environmentLine(subject, 'environmentSlug', 'slug')}
});

let step = await canopy.signIn({ email, password });
if (step.status === 'mfa_required') step = await step.totp(await askForCode());

// Sends the access token, and refreshes it when it is due.
const response = await canopy.fetch('/api/me');`,
  };
}

function verify(subject: Subject): Snippet {
  return {
    title: 'Verify tokens',
    intro:
      'Check the access tokens of the browser SDK and of Hosted Login in your backend, with no request to Canopy for each.',
    install: '@canopy/verify',
    code: `import { createVerifier } from '@canopy/verify';
import { requireAuth } from '@canopy/verify/express';

const verifier = createVerifier({
  issuer: '${publicUrl}',
  applicationId: '${subject.application.id}',${environmentLine(subject, 'environmentId', 'id')}
});

app.get('/api/me', requireAuth(verifier), (request, response) => {
  response.json({ id: request.auth.sub });
});`,
  };
}

function openIdConnect(client: OAuthClient | undefined): Snippet {
  const secret = client?.client_type === 'public' ? '' : '\n  process.env.CANOPY_CLIENT_SECRET,';
  const overHttp = `${secret || '\n  undefined,'}\n  undefined,\n  { execute: [oidc.allowInsecureRequests] }, // Only because this server is on http.`;
  return {
    title: 'OpenID Connect',
    intro: client
      ? `Send people to Hosted Login, as the OAuth client ${client.name}.`
      : 'Send people to Hosted Login. Create an OAuth client, and its ID will appear here.',
    install: 'openid-client',
    code: `import * as oidc from 'openid-client';

const config = await oidc.discovery(
  new URL('${client?.issuer ?? publicUrl}'),
  '${client?.client_id ?? 'YOUR_CLIENT_ID'}',${publicUrl.startsWith('http:') ? overHttp : secret}
);

// Keep the verifier in the person's session, and redirect them to the URL.
const pkceCodeVerifier = oidc.randomPKCECodeVerifier();
const url = oidc.buildAuthorizationUrl(config, {
  redirect_uri: ${quoted(client?.redirect_uris[0] ?? 'https://app.example.com/callback')},
  scope: '${client?.scopes.join(' ') ?? 'openid profile email'}',
  code_challenge: await oidc.calculatePKCECodeChallenge(pkceCodeVerifier),
  code_challenge_method: 'S256',
});

// At the redirect URI:
const tokens = await oidc.authorizationCodeGrant(config, currentUrl, { pkceCodeVerifier });`,
  };
}

function appApi({ application }: Subject): Snippet {
  return {
    title: 'App API',
    intro:
      'Bearer tokens and no cookies, for mobile apps and servers. This reaches the default Environment.',
    install: '@canopy/sdk',
    code: `import { createAppClient } from '@canopy/sdk';

const canopy = createAppClient({
  baseUrl: '${publicUrl}',
  appId: '${application.id}',
});

await canopy.signIn({ email, password });`,
  };
}

function curl({ account, application, environment }: Subject): Snippet {
  const login = {
    account_slug: account.account_slug,
    application_slug: application.slug,
    ...(!environment.is_default && { environment_slug: environment.slug }),
    email: 'user@example.com',
    password: 'their password',
  };
  return {
    title: 'curl',
    intro: 'Sign someone in, and list identities with an API key of this Environment.',
    code: `curl ${publicUrl}/v1/identity/auth/login \\
  -H 'Content-Type: application/json' \\
  -d '${JSON.stringify(login, null, 2).replaceAll('\n', '\n  ')}'

curl ${publicUrl}/api/v1/identities -H "X-API-Key: $CANOPY_API_KEY"`,
  };
}

export function snippetsFor(subject: Subject, client: OAuthClient | undefined): Snippet[] {
  return [sdk(subject), verify(subject), openIdConnect(client), appApi(subject), curl(subject)];
}
