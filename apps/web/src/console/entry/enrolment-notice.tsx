import { notifications } from '@mantine/notifications';
import { EntryLink } from './entry-link.js';

/** Stays until it is dismissed, because after the deadline the member is locked out. */
export function warnToEnrol(deadline: Date): void {
  notifications.show({
    color: 'yellow',
    autoClose: false,
    title: 'This Application requires a second factor',
    message: (
      <>
        <EntryLink to="/security">Add one</EntryLink> by {deadline.toLocaleString()}, or you will
        not be able to sign in to it.
      </>
    ),
  });
}
