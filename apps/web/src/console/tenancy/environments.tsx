import { Group } from '@mantine/core';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import { useActions } from '../parts/actions.js';
import { PermittedButton, ActionMenu } from '../parts/buttons.js';
import { DataTable } from '../parts/data-table.js';
import { Named, Status } from '../parts/display.js';
import { NameInput, SlugInput } from '../parts/inputs.js';
import { Section } from '../parts/page.js';
import { useWorkspace, type Environment } from '../workspace.js';
import { deletionOf } from './deletion.js';

export function Environments(): ReactElement {
  const { application, environments, accountApi, chooseEnvironment } = useWorkspace();
  const api = accountApi.environments(application.slug);
  const { ask, confirm } = useActions();
  const navigate = useNavigate();

  const open = ({ id }: Environment): void => {
    chooseEnvironment(id);
    void navigate('/console/environment');
  };
  const create = (): void => {
    ask({
      title: 'Create an Environment',
      submit: 'Create Environment',
      fields: (
        <>
          <NameInput placeholder="Staging" />
          <SlugInput />
        </>
      ),
      action: ({ text }) => api.create({ name: text('name'), slug: text('slug') || undefined }),
      done: 'Environment created',
      after: open,
    });
  };
  const makeDefault = ({ name, slug }: Environment): void => {
    confirm({
      title: 'Change the default Environment?',
      consequence: `Sign-ins that name no Environment will go to ${name} and follow its settings. Backends that name none will take only its tokens.`,
      confirm: 'Make default',
      action: () =>
        accountApi.applications.update(application.slug, { default_environment_slug: slug }),
      done: 'Default Environment changed',
    });
  };
  const remove = (environment: Environment): void => {
    const consequence = `The sessions, API keys, OAuth clients and invites of ${environment.name} will end with it.`;
    ask(deletionOf('Environment', environment, consequence, () => api.delete(environment.slug)));
  };

  return (
    <Section
      flush
      title="Environments"
      intro="They share the Application's people. Each has its own settings, keys and sessions."
      actions={
        <PermittedButton needs="application.manage" onClick={create}>
          New Environment
        </PermittedButton>
      }
    >
      <DataTable
        label="Environments"
        rows={environments}
        columns={[
          {
            title: 'Environment',
            cell: (row) => (
              <Named
                name={row.name}
                detail={row.slug}
                onClick={() => {
                  open(row);
                }}
              />
            ),
          },
          {
            title: 'Status',
            cell: ({ is_default, settings }) => (
              <Group gap={4}>
                {is_default && <Status tone="good">Default</Status>}
                {settings.sign_in_methods.length === 0 && <Status>Closed</Status>}
                {settings.mfa_required && <Status>MFA required</Status>}
              </Group>
            ),
          },
        ]}
        actions={(row) =>
          !row.is_default && (
            <ActionMenu
              of={row.name}
              needs="application.manage"
              choices={[
                {
                  label: 'Make default',
                  onClick: () => {
                    makeDefault(row);
                  },
                },
                {
                  label: 'Delete',
                  danger: true,
                  onClick: () => {
                    remove(row);
                  },
                },
              ]}
            />
          )
        }
      />
    </Section>
  );
}
