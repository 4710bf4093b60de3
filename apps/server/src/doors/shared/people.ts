import Type, { type Static } from 'typebox';
import type { Person } from '../../core/people/person.entity.js';
import type { Tenant } from '../../core/tenancy/tenant.js';
import { Nullable, Timestamp } from '../http/schemas.js';

export const PersonSummary = Type.Object({
  id: Type.String(),
  email: Nullable(Type.String()),
  first_name: Type.String(),
  last_name: Type.String(),
});

export const Profile = Type.Object({
  ...PersonSummary.properties,
  avatar_url: Nullable(Type.String()),
  email_verified: Type.Boolean(),
  created_at: Timestamp,
});

export const ApplicationSummary = Type.Object({
  id: Type.String(),
  name: Type.String(),
  slug: Type.String(),
});

export function presentPerson({
  id,
  email,
  firstName,
  lastName,
}: Person): Static<typeof PersonSummary> {
  return { id, email, first_name: firstName, last_name: lastName };
}

export function presentProfile(person: Person): Static<typeof Profile> {
  return {
    ...presentPerson(person),
    avatar_url: person.avatarUrl,
    email_verified: person.emailVerifiedAt !== null,
    created_at: person.createdAt.toISOString(),
  };
}

export function presentApplicationOf({
  application: { id, name, slug },
}: Tenant): Static<typeof ApplicationSummary> {
  return { id, name, slug };
}
