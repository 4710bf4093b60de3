import { DEMO } from '../core/demo/demo.js';

interface Facts {
  url: string;
  /** Unset when the database is not the embedded one. */
  dataPath?: string;
  hasDemo: boolean;
  apiKey: string | null;
}

/** What to try. */
export function devBanner({ url, dataPath, hasDemo, apiKey }: Facts): string {
  const login = JSON.stringify({
    account_slug: DEMO.accountSlug,
    email: 'alex@acme.com',
    password: DEMO.password,
  });
  const signUp = JSON.stringify({ email: 'user@example.com', password: 'MyP@ssw0rd!' });
  const head = `
Canopy is running at ${url}

  Console        ${url}/console
  API reference  ${url}/docs
  Mail inbox     ${url}/dev/mail
  Data           ${dataPath ?? 'in the database of --database-url'}
`;
  const demo = `
Sign in to the demo:

  curl ${url}/v1/identity/auth/login -c cookies.txt \\
    -H 'Content-Type: application/json' \\
    -d '${login}'

  alex@acme.com   enters storefront
  sam@acme.com    chooses between storefront and back-office
  mia@acme.com    enters payroll with a TOTP code; the key is ${DEMO.totpKey}

Sign up to notes, at the App API:

  curl ${url}/auth/app_demo/signup \\
    -H 'Content-Type: application/json' \\
    -d '${signUp}'

Manage it:

  Portal owner      ${DEMO.ownerEmail}, ${DEMO.ownerPassword}  (POST /v1/auth/login)
  API key of notes  ${apiKey ?? 'changed since the demo was made'}

Login allows 5 requests in 15 minutes. To start counting anew:

  curl -X DELETE ${url}/dev/throttles
`;
  return hasDemo ? head + demo : head;
}
