import {
  PasswordInput,
  SimpleGrid,
  TextInput,
  type PasswordInputProps,
  type TextInputProps,
} from '@mantine/core';
import type { ReactElement } from 'react';

const REQUIRED = { required: true, withAsterisk: false };
const VERBATIM = { autoCapitalize: 'none', autoCorrect: 'off', spellCheck: false };

/** Not `type="email"`, which refuses or rewrites addresses that are not ASCII. */
export function EmailField(props: TextInputProps): ReactElement {
  return (
    <TextInput
      label="Email"
      name="email"
      inputMode="email"
      autoComplete="username"
      {...REQUIRED}
      {...VERBATIM}
      {...props}
    />
  );
}

export function PasswordField(props: PasswordInputProps): ReactElement {
  return (
    <PasswordInput
      label="Password"
      name="password"
      autoComplete="current-password"
      {...REQUIRED}
      {...props}
    />
  );
}

/** `directory` is the kind of the Directory whose rule applies, if it is known. */
export function NewPasswordField({
  directory,
  ...props
}: PasswordInputProps & { directory?: string }): ReactElement {
  const mixed = directory !== undefined && directory !== 'shared';
  return (
    <PasswordField
      label="New password"
      autoComplete="new-password"
      description={`At least 8 characters${mixed ? ', with upper and lower case, a digit and a symbol' : ''}.`}
      inputWrapperOrder={['label', 'input', 'description']}
      {...props}
    />
  );
}

export function CodeField(props: TextInputProps): ReactElement {
  return (
    <TextInput
      label="Code"
      name="code"
      inputMode="numeric"
      autoComplete="one-time-code"
      maxLength={64}
      autoFocus
      data-autofocus
      styles={{
        input: { fontFamily: 'var(--mantine-font-family-monospace)', letterSpacing: '0.1em' },
      }}
      {...REQUIRED}
      {...VERBATIM}
      {...props}
    />
  );
}

export function NameFields(props: { first?: string; last?: string }): ReactElement {
  return (
    <SimpleGrid cols={2} spacing="sm">
      <TextInput
        label="First name"
        name="first_name"
        autoComplete="given-name"
        maxLength={100}
        defaultValue={props.first}
      />
      <TextInput
        label="Last name"
        name="last_name"
        autoComplete="family-name"
        maxLength={100}
        defaultValue={props.last}
      />
    </SimpleGrid>
  );
}
