import { Fieldset, Stack } from '@mantine/core';
import type { ReactElement } from 'react';
import { Form, type Fields } from '../../ui/form.js';
import { useWorkspace, type Permission } from '../workspace.js';
import { useActions } from './actions.js';
import { Section, type SectionProps } from './page.js';

interface SettingsSectionProps extends SectionProps {
  /** Without it the fields can only be read. */
  needs: Permission;
  /** What the fields start from. When it changes on the server, they start again. */
  values: unknown;
  onSave: (fields: Fields) => Promise<unknown>;
}

export function SettingsSection(props: SettingsSectionProps): ReactElement {
  const { needs, values, onSave, children, ...section } = props;
  const editable = useWorkspace().can(needs);
  const { save } = useActions();
  const fields = (
    <Fieldset
      key={JSON.stringify(values)}
      variant="unstyled"
      disabled={!editable}
      maw={560}
      miw={0}
      m={0}
    >
      <Stack>{children}</Stack>
    </Fieldset>
  );
  return (
    <Section {...section}>
      {editable ? (
        <Form
          compact
          submit="Save"
          onSubmit={(typed) => save(onSave(typed), { done: `${section.title} saved` })}
        >
          {fields}
        </Form>
      ) : (
        fields
      )}
    </Section>
  );
}
