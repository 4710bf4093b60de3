import { expect } from 'vitest';
import { alex, DIRECT, owner, PORTAL } from './demo.js';
import { updatePerson } from './population.js';

/** It meets the rule of every kind of Directory. */
export const NEW_PASSWORD = 'A-new-passw0rd-here';

function describeDoor({ prefix, person, ...rest }) {
  const { password, ...address } = person;
  const ask = (route) => (client, changes, options) =>
    client.post(`${prefix}/${route}`, { ...address, ...changes }, options);
  const mailedBy = (route) => async (node, changes) => {
    const before = await node.mailTo(changes?.email ?? person.email);
    expect(await ask(route)(node, changes)).toMatchObject({ status: 200 });
    const mails = await node.mailTo(changes?.email ?? person.email);
    expect(mails).toHaveLength(before.length + 1);
    return mails[0];
  };

  return {
    ...rest,
    prefix,
    person,
    login: (client, changes, options) =>
      client.post(`${prefix}/login`, { ...person, ...changes }, options),
    me: (client) => client.get(`${prefix}/me`),
    refresh: (client) => client.post(`${prefix}/refresh`),
    forgot: ask('forgot-password'),
    resend: ask('resend-verification'),
    resetMail: mailedBy('forgot-password'),
    /** Makes the person unverified first. */
    async verificationMail(node) {
      await updatePerson(node, person, 'email_verified_at = NULL');
      return mailedBy('resend-verification')(node);
    },
    reset: (client, token, chosen = NEW_PASSWORD, options = {}) =>
      client.post(`${prefix}/reset-password`, { token, password: chosen }, options),
    change: (client, changes, options) =>
      client.post(
        `${prefix}/change-password`,
        { current_password: password, new_password: NEW_PASSWORD, ...changes },
        options,
      ),
  };
}

/** The recovery routes of a door, for one person of the demo. `changes` go over the body. */
export const direct = describeDoor({
  name: 'Direct API',
  prefix: DIRECT,
  person: alex,
  signIn: (node) => node.signIn(alex),
  verify: (client, token) => client.post(`${DIRECT}/verify-email`, { token }),
});

export const portal = describeDoor({
  name: 'Portal API',
  prefix: PORTAL,
  person: owner,
  signIn: (node) => node.signInToPortal(owner),
  verify: (client, token) =>
    client.get(`${PORTAL}/verify-email?token=${encodeURIComponent(token)}`),
});

export const DOORS = [direct, portal];

/** A sign-up at `notes`, where it is open. The body serves as that person's login too. */
export const newcomer = {
  account_slug: alex.account_slug,
  application_slug: 'notes',
  email: 'newcomer@example.com',
  password: 'A-newcomer-passw0rd',
  first_name: 'Demo',
  last_name: 'Newcomer',
};

export const signUp = (client, changes, options) =>
  client.post(`${DIRECT}/register`, { ...newcomer, ...changes }, options);

/** Makes `count` requests one after another, and gives their statuses. */
export async function statusesOf(count, request) {
  const statuses = [];
  for (let index = 0; index < count; index++) statuses.push((await request(index)).status);
  return statuses;
}
