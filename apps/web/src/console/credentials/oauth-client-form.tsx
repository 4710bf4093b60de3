import type { BodyOf, ItemOf } from '@canopy/sdk';
import type { ReactElement } from 'react';
import type { Fields } from '../../ui/form.js';
import { Checklist, LinesInput, listOf, NameInput, OneOf } from '../parts/inputs.js';

export type OAuthClient = ItemOf<'accountListOAuthClients'>;

const TYPES = {
  confidential: ['Confidential', 'Runs on a server, which keeps a secret'],
  public: ['Public', 'A single-page, mobile or desktop app, with no secret'],
} as const;

export function OAuthClientInputs({ client }: { client?: OAuthClient }): ReactElement {
  return (
    <>
      <NameInput defaultValue={client?.name} placeholder="Web app" />
      {!client && (
        <OneOf label="Type" name="client_type" defaultValue="confidential" options={TYPES} />
      )}
      <LinesInput
        label="Redirect URIs"
        description="One on each line. A request must match one exactly"
        name="redirect_uris"
        placeholder="https://app.example.com/callback"
        lines={client?.redirect_uris}
        required
      />
      <LinesInput
        label="Sign-out URIs"
        description="Where people may be sent after they sign out"
        name="logout_uris"
        lines={client?.post_logout_redirect_uris}
      />
      <Checklist
        label="Scopes"
        description="Besides openid, which every client has"
        name="scopes"
        options={{ profile: 'profile', email: 'email', org: 'org' }}
        checked={client?.scopes ?? ['profile', 'email']}
      />
    </>
  );
}

export function readOAuthClient({
  text,
  all,
}: Fields): Omit<BodyOf<'accountCreateOAuthClient'>, 'client_type'> {
  return {
    name: text('name'),
    redirect_uris: listOf(text('redirect_uris')),
    post_logout_redirect_uris: listOf(text('logout_uris')),
    scopes: ['openid', ...(all('scopes') as OAuthClient['scopes'])],
  };
}
