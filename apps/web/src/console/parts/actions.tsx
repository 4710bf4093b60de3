import { modals } from '@mantine/modals';
import { notifications } from '@mantine/notifications';
import { useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { confirmThen, type Confirmation } from '../../ui/confirm.js';
import { Form, type Fields } from '../../ui/form.js';
import { describeProblem } from '../../ui/problem.js';

interface Outcome<Result> {
  /** What is announced once it has worked. */
  done?: string;
  after?: (result: Result) => unknown;
}

export interface Dialog<Result> extends Outcome<Result> {
  title: string;
  submit: string;
  danger?: boolean;
  fields: ReactNode;
  action: (fields: Fields) => Promise<Result>;
}

/** The ways in which a page changes something. After each, whatever is on screen is read again. */
export interface Actions {
  /** Rejects if the act fails, for a form that shows why. */
  save: <Result>(act: Promise<Result>, outcome: Outcome<Result>) => Promise<void>;
  /** At once, for what is harmless or can be undone. */
  run: <Result>(act: Promise<Result>, outcome: Outcome<Result>) => void;
  /** After a confirmation. */
  confirm: <Result>(
    confirmation: Omit<Confirmation, 'action'> &
      Outcome<Result> & { action: () => Promise<Result> },
  ) => void;
  /** After a form in a dialog. */
  ask: <Result>(dialog: Dialog<Result>) => void;
}

export function announceFailure(error: unknown): void {
  const message = describeProblem(error as Error).join(' ');
  notifications.show({ color: 'red', title: 'That did not work', message, autoClose: 10_000 });
}

let dialogCount = 0;

export function useActions(): Actions {
  const queries = useQueryClient();

  const save: Actions['save'] = async (act, { done, after }) => {
    // After a refusal too: it often means that someone else has changed the same thing.
    const result = await act.finally(() => queries.invalidateQueries());
    if (done) notifications.show({ message: done, withCloseButton: false, withBorder: true });
    await after?.(result);
  };

  return {
    save,
    run: (act, outcome) => void save(act, outcome).catch(announceFailure),
    confirm(confirmation) {
      confirmThen({ ...confirmation, action: () => save(confirmation.action(), confirmation) });
    },
    ask(dialog) {
      const modalId = `dialog-${++dialogCount}`;
      const onSubmit = async (fields: Fields): Promise<void> => {
        await save(dialog.action(fields), dialog);
        modals.close(modalId);
      };
      modals.open({
        modalId,
        title: dialog.title,
        size: dialog.danger ? 'md' : 520,
        children: (
          <Form key={modalId} submit={dialog.submit} danger={dialog.danger} onSubmit={onSubmit}>
            {dialog.fields}
          </Form>
        ),
      });
    },
  };
}
