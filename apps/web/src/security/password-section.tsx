import { Button } from '@mantine/core';
import { modals } from '@mantine/modals';
import { notifications } from '@mantine/notifications';
import { useQueryClient } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { EmailField, NewPasswordField, PasswordField } from '../ui/fields.js';
import { Form, type Fields } from '../ui/form.js';
import { reword } from '../ui/problem.js';
import { OWN_DATA, type ClientProps } from './own-data.js';
import { Section } from './section.js';

export function PasswordSection({
  client,
  directory,
}: ClientProps & { directory: string }): ReactElement {
  const queries = useQueryClient();

  async function change(fields: Fields): Promise<void> {
    await client
      .changePassword({
        current_password: fields.text('current'),
        new_password: fields.text('password'),
      })
      .catch(
        reword(
          'auth.invalid_credentials',
          'The current password is wrong. If you have none, or forgot it, sign out and choose “Forgot password?”',
        ),
      );
    modals.closeAll();
    notifications.show({ message: 'Your password is changed.' });
    await queries.invalidateQueries(OWN_DATA);
  }

  function open(): void {
    const state = client.getState();
    const email = 'identity' in state ? state.identity?.email : null;
    modals.open({
      title: 'Change password',
      children: (
        <Form submit="Change password" onSubmit={change}>
          {email && <EmailField value={email} readOnly variant="filled" />}
          <PasswordField label="Current password" name="current" data-autofocus />
          <NewPasswordField directory={directory} />
        </Form>
      ),
    });
  }

  return (
    <Section
      title="Password"
      about="Changing it signs you out everywhere else."
      action={
        <Button variant="default" onClick={open}>
          Change password
        </Button>
      }
    />
  );
}
