import { Stack, Textarea, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { Time } from '../../ui/time.js';
import { useActions } from '../parts/actions.js';
import { PermittedButton } from '../parts/buttons.js';
import { CopyField } from '../parts/copy.js';
import { CodeBlock, Facts, TimeOrNever } from '../parts/display.js';
import { NameInputs } from '../parts/inputs.js';
import { Section } from '../parts/page.js';
import { useWorkspace } from '../workspace.js';
import { IdentityStatus, type Identity } from './identities.js';

function parseMetadata(text: string): Identity['metadata'] {
  try {
    return JSON.parse(text.trim() || '{}') as Identity['metadata'];
  } catch (error) {
    throw new Error('Metadata must be JSON, such as {"plan": "pro"}', { cause: error });
  }
}

export function Profile({ identity }: { identity: Identity }): ReactElement {
  const { accountApi } = useWorkspace();
  const { ask } = useActions();
  const metadata =
    Object.keys(identity.metadata).length > 0 ? JSON.stringify(identity.metadata, null, 2) : '';

  const edit = (): void => {
    ask({
      title: 'Edit the profile',
      submit: 'Save',
      fields: (
        <>
          <NameInputs of={identity} />
          <TextInput
            label="External ID"
            name="external_id"
            defaultValue={identity.external_id ?? ''}
            autoComplete="off"
          />
          <Textarea
            label="Metadata"
            description="A JSON object of your own"
            name="metadata"
            defaultValue={metadata}
            rows={5}
            spellCheck={false}
          />
        </>
      ),
      action: ({ text }) =>
        accountApi.identities.update(identity.id, {
          first_name: text('first_name'),
          last_name: text('last_name'),
          external_id: text('external_id') || null,
          metadata: parseMetadata(text('metadata')),
        }),
      done: 'Profile saved',
    });
  };

  return (
    <Section
      title="Profile"
      actions={
        <PermittedButton needs="directory.manage" onClick={edit}>
          Edit
        </PermittedButton>
      }
    >
      <Stack>
        <Facts
          facts={{
            Status: <IdentityStatus identity={identity} />,
            'External ID': identity.external_id,
            'Last sign-in': <TimeOrNever value={identity.last_sign_in_at} />,
            Created: <Time value={identity.created_at} />,
          }}
        />
        <CopyField label="Identity ID" value={identity.id} />
        {metadata && <CodeBlock>{metadata}</CodeBlock>}
      </Stack>
    </Section>
  );
}
