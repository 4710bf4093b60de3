import type { Person, World } from './model.js';

/** A deactivated person gets no link, and a verified one no verification link. */
export function mailLink(
  world: World,
  person: Person | undefined,
  kind: 'verify_email' | 'reset_password' | 'already_signed_up',
): void {
  const verifies = kind === 'verify_email';
  if (!person?.active || (verifies && person.emailVerified)) return;
  const { token } = (verifies ? world.verificationLinks : world.resetLinks).issue(person, null);
  world.outbox.push({ to: person.email, kind, token });
}

export function mailNotice(
  world: World,
  { email }: Person,
  kind: 'password_changed' | 'factor_added' | 'factor_removed',
): void {
  world.outbox.push({ to: email, kind });
}
