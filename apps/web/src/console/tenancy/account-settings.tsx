import { SimpleGrid, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { pageConfig } from '../../page-config.js';
import { Loaded } from '../../ui/states.js';
import { CopyField } from '../parts/copy.js';
import { NameInput } from '../parts/inputs.js';
import { Page, Section } from '../parts/page.js';
import { SettingsSection } from '../parts/settings-section.js';
import { useRead, useWorkspace } from '../workspace.js';

export function AccountSettings(): ReactElement {
  const { account, accountApi } = useWorkspace();
  const query = useRead(['account'], () => accountApi.get());
  return (
    <Page title="Account settings" intro="Only an owner can change these.">
      <Loaded query={query}>
        {({ name, settings, version }) => (
          <SettingsSection
            title="Account"
            needs="account.manage"
            values={[name, settings]}
            onSave={({ text }) =>
              accountApi.update(
                { name: text('name'), link_base_url: text('link_base_url') || null },
                { ifVersion: version },
              )
            }
          >
            <NameInput defaultValue={name} />
            <TextInput
              label="Base URL of mailed links"
              description="Set it if your own pages verify emails, reset passwords and accept invites. An Environment can override it"
              name="link_base_url"
              type="url"
              placeholder={pageConfig.publicUrl}
              defaultValue={settings.link_base_url ?? ''}
            />
          </SettingsSection>
        )}
      </Loaded>
      <Section title="Identifiers">
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          <CopyField label="Account slug" value={account.account_slug} />
          <CopyField label="Account ID" value={account.account_id} />
        </SimpleGrid>
      </Section>
    </Page>
  );
}
