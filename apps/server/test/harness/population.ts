import { DEMO } from '../../src/core/demo/demo.js';

/** Adds a verified person to the tenant's Directory and Application, and gives their login's body. */
export async function addPerson({ core, clock }, tenant, email, password = DEMO.password) {
  const person = await core.people.create({
    directoryId: tenant.directory.id,
    email,
    firstName: 'Test',
    lastName: 'Person',
    emailVerifiedAt: clock.now(),
    passwordHash: await core.hasher.hash(password),
  });
  await core.memberships.grant(person.id, tenant.application.id);
  return { account_slug: tenant.account.slug, email, password };
}

/** A second Account, `globex`, with one shared Application. Gives its default tenant. */
export async function addAccount({ core: { provisioning } }, applicationSlug = 'shop') {
  const account = await provisioning.createAccount({ name: 'Globex', slug: 'globex' });
  return provisioning.createApplication(account, {
    name: 'Shop',
    slug: applicationSlug,
    directory: 'shared',
  });
}

/** The row of the first person who had this login's email. */
export async function storedPerson({ db }, { email }) {
  const [person] = await db.query('SELECT * FROM people WHERE email = $1 ORDER BY id', [email]);
  return person;
}

export function updatePerson({ db }, { email }, assignment) {
  return db.query(`UPDATE people SET ${assignment} WHERE email = $1`, [email]);
}

/** Changes the membership alone, and revokes no session. */
export function removeMembership({ db }, { email }, applicationSlug) {
  return db.query(
    `UPDATE memberships SET status = 'removed'
     WHERE person_id IN (SELECT id FROM people WHERE email = $1)
       AND application_id IN (SELECT id FROM applications WHERE slug = $2)`,
    [email, applicationSlug],
  );
}

/** Opens a portal session for the owner of the demo. */
export async function portalTokens({ core }) {
  const caller = { address: '127.0.0.1', network: '127.0.0.1', userAgent: null, requestId: 'test' };
  const { directory } = await core.tenancy.portalEntrance();
  const person = await core.people.findByEmail(directory.id, DEMO.ownerEmail);
  const [tenant] = await core.tenancy.find({ applicationSlug: 'storefront' });
  const proof = { door: 'portal', method: 'password', amr: ['pwd'], includePermissions: false };
  const { access, refresh } = await core.sessionOpener.open(
    { person, tenant, proof, caller },
    'none',
  );
  return { accessToken: access.token, refreshToken: refresh.token };
}
