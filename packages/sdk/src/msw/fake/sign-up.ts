import type { Application, Person, World } from './model.js';
import { replacePassword } from './passwords.js';
import { addPerson, findPerson, isUnproven } from './people.js';
import { Refusal } from './refusal.js';

type Newcomer = Pick<Person, 'email' | 'password'> & Partial<Person> & { displayName?: string };

export function checkSignUpIsOn({ signupEnabled }: Application): void {
  if (!signupEnabled) throw new Refusal('auth.signup_disabled');
}

/** Makes a member of the Application, at the App API. */
export function admit(
  world: World,
  application: Application,
  { displayName = '', ...fields }: Newcomer,
): Person {
  checkSignUpIsOn(application);
  const [, firstName = displayName.trim(), lastName = ''] =
    /^(.*) (.*)$/.exec(displayName.trim()) ?? [];
  const { directory } = application;
  return addPerson(world, {
    directory,
    firstName,
    lastName,
    memberships: new Set([application]),
    ...fields,
  });
}

/** Whoever has shown that the mailbox is theirs, by a code or through a provider. */
export function ownerOf(
  world: World,
  application: Application,
  email: string,
  displayName?: string,
): Person {
  const person = findPerson(world, application.directory, email);
  if (!person) return admit(world, application, { email, password: null, displayName });
  if (!person.active) throw new Refusal('auth.account_deactivated');
  // Someone else may have signed up with this address, and must not keep a way in.
  if (isUnproven(person)) replacePassword(world, person, null);
  person.emailVerified = true;
  return person;
}
