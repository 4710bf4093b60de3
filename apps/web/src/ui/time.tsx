import type { ReactElement } from 'react';

const SHORT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
const FULL = new Intl.DateTimeFormat(undefined, { dateStyle: 'full', timeStyle: 'long' });

/** An ISO timestamp, in the reader's time zone. */
export function Time({ value }: { value: string }): ReactElement {
  const time = new Date(value);
  return (
    <time dateTime={value} title={FULL.format(time)} style={{ whiteSpace: 'nowrap' }}>
      {SHORT.format(time)}
    </time>
  );
}
