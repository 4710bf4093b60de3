import { Text, TextInput } from '@mantine/core';
import type { Dialog } from '../parts/actions.js';

/** For what takes much else along: the slug must be typed, so that it is not done by reflex. */
export function deletionOf(
  kind: 'Application' | 'Environment',
  { slug }: { slug: string },
  consequence: string,
  remove: () => Promise<unknown>,
): Dialog<unknown> {
  return {
    title: `Delete this ${kind}?`,
    submit: `Delete ${kind}`,
    danger: true,
    fields: (
      <>
        <Text size="sm">{consequence} This cannot be undone.</Text>
        <TextInput
          label={`Type ${slug} to confirm`}
          name="slug"
          autoComplete="off"
          autoCapitalize="none"
          required
          data-autofocus
        />
      </>
    ),
    async action({ text }) {
      if (text('slug').trim() !== slug) throw new Error(`That is not ${slug}.`);
      await remove();
    },
    done: `${kind} deleted`,
  };
}
