import { Alert, Checkbox, NativeSelect, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Fields } from '../../ui/form.js';
import { Checklist, NameInput } from '../parts/inputs.js';
import { Page } from '../parts/page.js';
import { SettingsSection } from '../parts/settings-section.js';
import { useWorkspace } from '../workspace.js';
import { CONTROLS, GROUPS, type Control, type Settings } from './setting-groups.js';

type Name = keyof Settings;

function SettingInput({ name, value }: { name: Name; value: Settings[Name] }): ReactElement {
  const control: Control = CONTROLS[name];
  const common = { name, label: control.label, description: control.description };
  const defaultValue = String(value ?? '');
  switch (control.kind) {
    case 'flag':
      return <Checkbox {...common} defaultChecked={value === true} />;
    case 'several':
      return <Checklist {...common} options={control.options} checked={value as string[]} />;
    case 'one': {
      const data = Object.entries(control.options).map(([key, label]) => ({ value: key, label }));
      return <NativeSelect {...common} data={data} defaultValue={defaultValue} />;
    }
    case 'number': {
      const { min, max, optional } = control;
      return (
        <TextInput {...common} type="number" {...{ min, max, defaultValue }} required={!optional} />
      );
    }
    case 'text':
      return (
        <TextInput {...common} placeholder={control.placeholder} defaultValue={defaultValue} />
      );
  }
}

function read(name: Name, fields: Fields): unknown {
  const { kind } = CONTROLS[name];
  if (kind === 'flag') return fields.checked(name);
  if (kind === 'several') return fields.all(name);
  const text = fields.text(name).trim();
  if (text === '') return null;
  return kind === 'number' ? Number(text) : text;
}

export function EnvironmentSettings(): ReactElement {
  const { application, environment, accountApi } = useWorkspace();
  const { name, slug, settings, version } = environment;
  const api = accountApi.environments(application.slug);
  const update = (changes: Parameters<typeof api.update>[1]): Promise<unknown> =>
    api.update(slug, changes, { ifVersion: version });

  return (
    <Page title="Sign-in settings" intro={`How people get into ${application.name}, in ${name}.`}>
      {settings.sign_in_methods.length === 0 && (
        <Alert color="yellow">
          Nobody can sign in to this Environment until it has a sign-in method.
        </Alert>
      )}
      {GROUPS.map((group) => {
        const names = (Object.keys(CONTROLS) as Name[]).filter(
          (key) => CONTROLS[key].group === group,
        );
        const part = names[0]?.startsWith('mfa_') ? 'mfa' : 'auth';
        return (
          <SettingsSection
            key={group}
            title={group}
            needs="config.manage"
            values={names.map((key) => settings[key])}
            onSave={(fields) =>
              update({ [part]: Object.fromEntries(names.map((key) => [key, read(key, fields)])) })
            }
          >
            {names.map((key) => (
              <SettingInput key={key} name={key} value={settings[key]} />
            ))}
          </SettingsSection>
        );
      })}
      <SettingsSection
        title="Environment"
        needs="config.manage"
        values={[name, slug]}
        onSave={({ text }) => update({ name: text('name'), slug: text('slug') })}
      >
        <NameInput defaultValue={name} />
        <TextInput
          label="Slug"
          description="Code that names this Environment must change with it"
          name="slug"
          defaultValue={slug}
          autoComplete="off"
          required
        />
      </SettingsSection>
    </Page>
  );
}
