import type { Listing } from '../paging.js';

export const PERSON_SORTS = ['email', 'first_name', 'last_name'] as const;
export type PersonSort = (typeof PERSON_SORTS)[number];

export const PERSON_LISTING: Listing<PersonSort> = {
  searchIn: `coalesce(person.email, '') || ' ' || person.first_name || ' ' || person.last_name || ' ' || coalesce(person.external_id, '')`,
  sorts: {
    created_at: 'person.createdAt',
    email: 'person.email',
    first_name: 'person.firstName',
    last_name: 'person.lastName',
  },
  tieBreaker: 'person.id',
};
