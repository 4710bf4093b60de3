import { Checkbox } from '@mantine/core';
import type { ReactElement } from 'react';
import { Empty } from '../../ui/states.js';
import { useActions } from '../parts/actions.js';
import { PermittedButton } from '../parts/buttons.js';
import { showSecret } from '../parts/copy.js';
import { EmailInput, NameInputs } from '../parts/inputs.js';
import { inviteeOf, InviteTable } from '../parts/invite-table.js';
import { Page } from '../parts/page.js';
import { useWorkspace } from '../workspace.js';

export function Invites(): ReactElement {
  const { application, environment, applicationApi } = useWorkspace();
  const { ask } = useActions();

  const invite = (): void => {
    ask({
      title: 'Invite someone',
      submit: 'Invite',
      fields: (
        <>
          <EmailInput />
          <NameInputs />
          <Checkbox
            label="Send it by mail"
            description="Otherwise you get a link to pass on, which does not verify their email"
            name="send"
            defaultChecked
          />
        </>
      ),
      async action(fields) {
        const mailed = fields.checked('send');
        const made = await applicationApi.invites.create({
          ...inviteeOf(fields),
          send_email: mailed,
        });
        return mailed ? undefined : made.accept_url;
      },
      done: 'Invite created',
      after(link) {
        if (!link) return;
        const note = 'Whoever has this link can accept the invite, once, within 7 days.';
        showSecret({ title: 'Pass this link on', label: 'Invite link', value: link, note });
      },
    });
  };

  return (
    <Page
      title="Invites"
      intro={`Invite people to ${application.name}, in ${environment.name}. An invite works once, for 7 days.`}
      actions={
        <PermittedButton kind="add" needs="identity.manage" onClick={invite}>
          Invite someone
        </PermittedButton>
      }
    >
      <InviteTable
        label="Invites"
        api={applicationApi.invites}
        needs={() => 'identity.manage'}
        empty={
          <Empty title="No invites yet">Someone who is invited chooses their own password.</Empty>
        }
      />
    </Page>
  );
}
