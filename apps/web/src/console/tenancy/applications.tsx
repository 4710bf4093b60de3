import { Button, Paper } from '@mantine/core';
import type { ReactElement } from 'react';
import { Time } from '../../ui/time.js';
import { useActions } from '../parts/actions.js';
import { PermittedButton } from '../parts/buttons.js';
import { DataTable } from '../parts/data-table.js';
import { Named, Status } from '../parts/display.js';
import { NameInput, OneOf, SlugInput } from '../parts/inputs.js';
import { Page } from '../parts/page.js';
import { useSwitch } from '../shell/switchers.js';
import { useWorkspace, type Application } from '../workspace.js';

const DIRECTORIES = {
  shared: ['Shared', "One identity and password across the Account's shared Applications"],
  own: ['Own', 'Its people are apart from all others, and can sign themselves up'],
} as const;

export function Applications(): ReactElement {
  const { account, applications, application, accountApi } = useWorkspace();
  const { ask } = useActions();
  const switchTo = useSwitch();

  const create = (): void => {
    ask({
      title: 'Create an Application',
      submit: 'Create Application',
      fields: (
        <>
          <NameInput />
          <SlugInput />
          <OneOf
            label="Directory (cannot be changed later)"
            name="directory"
            defaultValue="shared"
            options={DIRECTORIES}
          />
        </>
      ),
      action: ({ text }) =>
        accountApi.applications.create({
          name: text('name'),
          slug: text('slug') || undefined,
          directory: text('directory') as Application['directory'],
        }),
      after({ id }) {
        switchTo(id, '/console/quickstart');
      },
    });
  };

  return (
    <Page
      title="Applications"
      intro={`The products of ${account.account_name} that people sign in to.`}
      actions={
        <PermittedButton kind="add" needs="application.manage" onClick={create}>
          New Application
        </PermittedButton>
      }
    >
      <Paper withBorder radius="lg">
        <DataTable
          label="Applications"
          rows={applications}
          columns={[
            { title: 'Application', cell: ({ name, slug }) => <Named name={name} detail={slug} /> },
            { title: 'Directory', cell: ({ directory }) => DIRECTORIES[directory][0] },
            {
              title: 'Created',
              minor: true,
              cell: ({ created_at }) => <Time value={created_at} />,
            },
          ]}
          actions={({ id, name }) =>
            id === application.id ? (
              <Status tone="good">Current</Status>
            ) : (
              <Button
                variant="default"
                size="xs"
                miw="max-content"
                aria-label={`Open ${name}`}
                onClick={() => {
                  switchTo(id, '/console');
                }}
              >
                Open
              </Button>
            )
          }
        />
      </Paper>
    </Page>
  );
}
