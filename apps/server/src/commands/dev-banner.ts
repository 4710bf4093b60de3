import { DEMO } from '../core/demo/demo.js';

/** What to try. `dataPath` is unset when the database is not the embedded one. */
export function devBanner({
  url,
  dataPath,
  hasDemo,
}: {
  url: string;
  dataPath?: string;
  hasDemo: boolean;
}): string {
  const login = JSON.stringify({
    account_slug: DEMO.accountSlug,
    email: 'alex@acme.com',
    password: DEMO.password,
  });
  const head = `
Canopy is running at ${url}

  API reference  ${url}/docs
  Data           ${dataPath ?? 'in the database of --database-url'}
`;
  const demo = `
Sign in to the demo:

  curl ${url}/v1/identity/auth/login -c cookies.txt \\
    -H 'Content-Type: application/json' \\
    -d '${login}'

  alex@acme.com   enters storefront
  sam@acme.com    chooses between storefront and back-office
  mia@acme.com    belongs to payroll, which requires MFA

Login allows 5 requests in 15 minutes. To start counting anew:

  curl -X DELETE ${url}/dev/throttles
`;
  return hasDemo ? head + demo : head;
}
