export interface Names {
  first_name: string;
  last_name: string;
  email: string | null;
}

export function fullName({ first_name, last_name }: Omit<Names, 'email'>): string {
  return `${first_name} ${last_name}`.trim();
}

/** Someone who came by a social provider may have neither a name nor an email. */
export function nameOf(person: Names): string {
  return fullName(person) || (person.email ?? 'Unnamed');
}

/** `verify_email` as "Verify email". */
export function inWords(code: string): string {
  const words = code
    .replaceAll(/[._]/g, ' ')
    .replaceAll(/\b(api|mfa)\b/g, (word) => word.toUpperCase())
    .replace('oauth', 'OAuth');
  return words.charAt(0).toUpperCase() + words.slice(1);
}
