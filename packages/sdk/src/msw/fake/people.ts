import type { Person, World } from './model.js';

type NewPerson = Pick<Person, 'directory' | 'email' | 'password' | 'firstName' | 'lastName'> &
  Partial<Person>;

export function addPerson(world: World, fields: NewPerson): Person {
  const person: Person = {
    id: crypto.randomUUID(),
    createdAt: Date.now(),
    active: true,
    emailVerified: true,
    selfSignedUp: false,
    epoch: 0,
    memberships: new Set(),
    factors: [],
    mfaSince: 0,
    graceStarts: new Map(),
    recoveryCodes: new Set(),
    recoveryCodesGeneration: 0,
    wrongCodeTimes: [],
    ...fields,
  };
  world.people.push(person);
  return person;
}

export function findPerson(world: World, directory: string, email: string): Person | undefined {
  return world.people.find((person) => person.directory === directory && person.email === email);
}

/** They signed themselves up, and nothing has shown that the address is theirs. */
export function isUnproven({ selfSignedUp, emailVerified }: Person): boolean {
  return selfSignedUp && !emailVerified;
}
