import { Stack } from '@mantine/core';
import { modals } from '@mantine/modals';
import type { ReactElement } from 'react';
import { Empty } from '../../ui/states.js';
import { Time } from '../../ui/time.js';
import { useActions } from '../parts/actions.js';
import { PermittedButton, ActionMenu } from '../parts/buttons.js';
import { CopyField, showSecret } from '../parts/copy.js';
import { Facts, Named, Status } from '../parts/display.js';
import { Page } from '../parts/page.js';
import { PagedTable } from '../parts/paged-table.js';
import { inWords } from '../parts/wording.js';
import { useWorkspace } from '../workspace.js';
import { OAuthClientInputs, readOAuthClient, type OAuthClient } from './oauth-client-form.js';

/** With its secret, if that has just been made. */
function showClient(client: OAuthClient): void {
  const identifiers = (
    <>
      <CopyField label="Issuer" value={client.issuer} />
      <CopyField label="Client ID" value={client.client_id} />
    </>
  );
  if (client.client_secret) {
    const note = 'Give these to the OpenID Connect library on your server.';
    showSecret({
      title: 'Your OAuth client',
      label: 'Client secret',
      value: client.client_secret,
      note,
      beside: identifiers,
    });
    return;
  }
  const facts = {
    Type: inWords(client.client_type),
    Scopes: client.scopes.join(' '),
    'Redirect URIs': client.redirect_uris.join(', '),
    'Sign-out URIs': client.post_logout_redirect_uris.join(', '),
  };
  modals.open({
    title: client.name,
    size: 560,
    children: (
      <Stack>
        {identifiers}
        <Facts facts={facts} />
      </Stack>
    ),
  });
}

export function OAuthClients(): ReactElement {
  const { application, environment, accountApi } = useWorkspace();
  const api = accountApi.oauthClients(application.slug, environment.slug);
  const { ask, confirm } = useActions();

  const create = (): void => {
    ask({
      title: 'Create an OAuth client',
      submit: 'Create client',
      fields: <OAuthClientInputs />,
      action: (fields) =>
        api.create({
          ...readOAuthClient(fields),
          client_type: fields.text('client_type') as OAuthClient['client_type'],
        }),
      after: showClient,
    });
  };
  const edit = (client: OAuthClient): void => {
    ask({
      title: 'Edit the OAuth client',
      submit: 'Save',
      fields: <OAuthClientInputs client={client} />,
      action: (fields) => api.update(client.id, readOAuthClient(fields)),
      done: 'Client saved',
    });
  };
  const rotate = ({ id, name }: OAuthClient): void => {
    confirm({
      title: 'Rotate the secret?',
      consequence: `${name} cannot sign anyone in until it has the new secret.`,
      confirm: 'Rotate secret',
      action: () => api.rotateSecret(id),
      after: showClient,
    });
  };
  const remove = ({ id, name }: OAuthClient): void => {
    confirm({
      title: 'Delete this client?',
      consequence: `Everyone who signed in through ${name} will be signed out of it. This cannot be undone.`,
      confirm: 'Delete client',
      action: () => api.delete(id),
      done: 'Client deleted',
    });
  };

  return (
    <Page
      title="OAuth clients"
      intro={`Apps that send people to Hosted Login, over OpenID Connect, in ${environment.name}.`}
      actions={
        <PermittedButton kind="add" needs="config.manage" onClick={create}>
          New OAuth client
        </PermittedButton>
      }
    >
      <PagedTable
        label="OAuth clients"
        list={(query) => api.list(query)}
        empty={
          <Empty title="No OAuth clients yet">
            With one, Canopy shows the sign-in screens and your app needs none of its own.
          </Empty>
        }
        columns={[
          {
            title: 'Client',
            cell: (client) => (
              <Named
                name={client.name}
                detail={client.client_id}
                onClick={() => {
                  showClient(client);
                }}
              />
            ),
          },
          { title: 'Type', cell: (client) => <Status>{inWords(client.client_type)}</Status> },
          { title: 'Created', minor: true, cell: (client) => <Time value={client.created_at} /> },
        ]}
        actions={(client) => (
          <ActionMenu
            of={client.name}
            needs="config.manage"
            choices={[
              {
                label: 'Edit',
                onClick: () => {
                  edit(client);
                },
              },
              {
                label: 'Rotate secret',
                when: client.client_type === 'confidential',
                onClick: () => {
                  rotate(client);
                },
              },
              {
                label: 'Delete',
                danger: true,
                onClick: () => {
                  remove(client);
                },
              },
            ]}
          />
        )}
      />
    </Page>
  );
}
