import { Checkbox, Input, Radio, SimpleGrid, Stack, Textarea, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { EmailField } from '../../ui/fields.js';
import type { Names } from './wording.js';

/** Someone else's names, so the browser must not fill in those of the person at the keyboard. */
export function NameInputs(props: { of?: Names; required?: boolean }): ReactElement {
  const { of, required } = props;
  return (
    <SimpleGrid cols={2}>
      <TextInput
        label="First name"
        name="first_name"
        defaultValue={of?.first_name}
        autoComplete="off"
        required={required}
      />
      <TextInput
        label="Last name"
        name="last_name"
        defaultValue={of?.last_name}
        autoComplete="off"
        required={required}
      />
    </SimpleGrid>
  );
}

/** Someone else's email, as the first field of a dialog. */
export function EmailInput(): ReactElement {
  return <EmailField autoComplete="off" withAsterisk data-autofocus />;
}

/** The name of a thing, as the first field of a form. */
export function NameInput(props: { defaultValue?: string; placeholder?: string }): ReactElement {
  return (
    <TextInput label="Name" name="name" autoComplete="off" required data-autofocus {...props} />
  );
}

export function SlugInput(): ReactElement {
  return (
    <TextInput
      label="Slug"
      description="Its name in URLs and code. Left empty, it is made from the name"
      name="slug"
      autoComplete="off"
    />
  );
}

interface LinesInputProps {
  label: string;
  description: string;
  name: string;
  lines?: string[];
  placeholder?: string;
  required?: boolean;
}

/** A list, one entry on each line. `listOf` reads it. */
export function LinesInput({ lines = [], ...props }: LinesInputProps): ReactElement {
  return (
    <Textarea
      {...props}
      defaultValue={lines.join('\n')}
      rows={3}
      resize="vertical"
      spellCheck={false}
    />
  );
}

export function listOf(text: string): string[] {
  return text.split(/\s+/).filter(Boolean);
}

interface ChecklistProps<Value extends string> {
  label: string;
  description?: string;
  name: string;
  /** The words for each value. */
  options: Partial<Record<Value, string>>;
  checked: readonly Value[];
}

export function Checklist<Value extends string>(props: ChecklistProps<Value>): ReactElement {
  const { name, options, checked, ...wrapper } = props;
  return (
    <Input.Wrapper {...wrapper} labelElement="div" role="group" aria-label={props.label}>
      <Stack gap="xs" mt="xs">
        {(Object.keys(options) as Value[]).map((value) => (
          <Checkbox
            key={value}
            name={name}
            value={value}
            label={options[value]}
            defaultChecked={checked.includes(value)}
          />
        ))}
      </Stack>
    </Input.Wrapper>
  );
}

interface OneOfProps {
  label: string;
  name: string;
  defaultValue: string;
  /** For each value, its name and what it means. */
  options: Record<string, readonly [label: string, description: string]>;
  onChange?: (value: string) => void;
}

export function OneOf({ options, ...group }: OneOfProps): ReactElement {
  return (
    <Radio.Group {...group}>
      <Stack gap="xs" mt="xs">
        {Object.entries(options).map(([value, [label, description]]) => (
          <Radio key={value} value={value} label={label} description={description} />
        ))}
      </Stack>
    </Radio.Group>
  );
}
