import { Button, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { Problem } from './problem.js';

/** A form's values, by the names of its fields. */
export interface Fields {
  text: (name: string) => string;
  all: (name: string) => string[];
  checked: (name: string) => boolean;
}

export interface FormProps {
  submit: string;
  /** What it throws is shown in the form, and what was typed stays. */
  onSubmit: (fields: Fields) => Promise<unknown>;
  danger?: boolean;
  /** A button of its own width, as under a page of settings. */
  compact?: boolean;
  children?: ReactNode;
}

function fieldsOf(form: HTMLFormElement): Fields {
  const data = new FormData(form);
  const all = (name: string): string[] =>
    data.getAll(name).filter((value) => typeof value === 'string');
  return { all, text: (name) => all(name)[0] ?? '', checked: (name) => data.has(name) };
}

/** Its fields are uncontrolled, so whatever a password manager fills in is what is sent. */
export function Form({ submit, onSubmit, danger, compact, children }: FormProps): ReactElement {
  const { mutate, isPending, error } = useMutation({ mutationFn: onSubmit, networkMode: 'always' });
  return (
    <form
      method="post"
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        if (!isPending) mutate(fieldsOf(event.currentTarget));
      }}
    >
      <Stack>
        {children}
        <Problem error={error} />
        <Button
          type="submit"
          loading={isPending}
          color={danger ? 'red' : undefined}
          style={{ alignSelf: compact ? 'flex-start' : undefined }}
        >
          {submit}
        </Button>
      </Stack>
    </form>
  );
}
