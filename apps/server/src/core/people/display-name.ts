import type { Person } from './person.entity.js';

type Names = Pick<Person, 'firstName' | 'lastName'>;

/** A whole name as the two that are stored. `displayName` gives it back as it was. */
export function splitName(name: string): Names {
  const text = name.trim();
  const space = text.lastIndexOf(' ');
  return space < 0
    ? { firstName: text, lastName: '' }
    : { firstName: text.slice(0, space), lastName: text.slice(space + 1) };
}

export function displayName({ firstName, lastName }: Names): string | null {
  return `${firstName} ${lastName}`.trim() || null;
}
