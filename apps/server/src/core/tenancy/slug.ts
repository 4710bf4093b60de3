import { randomInt } from 'node:crypto';

// Leaves room for a suffix within the 63 characters of a slug.
const MAX_DERIVED_LENGTH = 56;

export function randomBase36(length: number): string {
  return Array.from({ length }, () => randomInt(36).toString(36)).join('');
}

/** "Café Müller" gives `cafe-muller`. A name with no Latin letter or digit gets a random slug. */
export function slugFrom(name: string): string {
  const slug = name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, '')
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, MAX_DERIVED_LENGTH)
    .replace(/^-|-$/g, '');
  return slug || randomBase36(8);
}
