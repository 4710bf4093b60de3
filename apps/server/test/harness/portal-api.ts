import { DEMO } from '../../src/core/demo/demo.js';
import { PORTAL } from './demo.js';

export const PORTAL_REFRESH_COOKIE = 'ca_refresh_token';
export const PORTAL_PRE_AUTH_COOKIE = 'ca_preauth';

/** The body of a registration, which serves as its owner's login too. */
export const founder = {
  email: 'founder@example.com',
  password: 'A-founder-passw0rd',
  first_name: 'Demo',
  last_name: 'Founder',
  account_name: 'Initech',
  application_name: 'Reports',
};

export const register = (client, changes) =>
  client.post(`${PORTAL}/register`, { ...founder, ...changes });
export const portalLogin = (client, body, options) => client.post(`${PORTAL}/login`, body, options);
export const portalRefresh = (client, options) =>
  client.post(`${PORTAL}/refresh`, undefined, options);
export const portalMe = (client, options) => client.get(`${PORTAL}/me`, options);

export const portalSelect = (client, { account, application }, options) =>
  client.post(
    `${PORTAL}/select-application`,
    { account_id: account.id, application_id: application.id },
    options,
  );

/** Moves the browser to the tenant's Application, and has it send the new token if there is one. */
export async function switchTo(browser, { application }) {
  const response = await browser.post(`${PORTAL}/switch-application`, {
    application_id: application.id,
  });
  browser.defaults.token = response.data?.access_token ?? browser.defaults.token;
  return response;
}

/** Makes the email a member of the tenant's Account, and a verified portal user if it is none yet. */
export async function joinAccount({ core, clock }, { account }, email, role) {
  const { directory } = await core.tenancy.portalEntrance();
  const person =
    (await core.people.findByEmail(directory.id, email)) ??
    (await core.people.create({
      directoryId: directory.id,
      email,
      firstName: 'Test',
      lastName: 'Member',
      emailVerifiedAt: clock.now(),
      passwordHash: await core.hasher.hash(DEMO.ownerPassword),
    }));
  await core.members.add(person.id, account.id, role);
  return { id: person.id, login: { email, password: DEMO.ownerPassword } };
}
