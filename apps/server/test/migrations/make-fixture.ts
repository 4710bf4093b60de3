/*
 * Stores an installation at today's schema in fixtures/, for upgrade.test.ts. It needs pg_dump.
 * In apps/server:
 *
 *   ../../.ci/with-services npx vitest run --config test/migrations/vitest.config.ts
 */
import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { AppDoor, jane } from '../harness/app-door.js';
import { at, deleteSession, sidOf } from '../harness/direct-api.js';
import { alex, expect, owner, PUBLIC_URL, sam, SECRET } from '../harness/index.js';
import { invite, issueKey, signInAsOwner } from '../harness/management.js';
import { DIRECT_DOOR } from '../harness/mfa.js';
import { addPerson } from '../harness/population.js';
import { direct } from '../harness/recovery.js';
import { RelyingParty } from '../harness/relying-party.js';
import { jane as socialAccount, test } from '../harness/social.js';
import { Visitor } from '../harness/visitor.js';

const heldBy = (browser) => ({ cookies: browser.jar, token: browser.defaults.token });

async function withFactors(canopy) {
  const login = await addPerson(canopy, await canopy.tenant('payroll'), 'factors@example.com');
  const visitor = await new Visitor(canopy, DIRECT_DOOR, login).signIn('payroll');
  const { app, recovery_codes: recoveryCodes } = await visitor.enrolTotp();
  await visitor.enrolKey({}, await visitor.stepUp(recoveryCodes.pop(), 'recovery_code'));
  return { login, totpKey: app.secret, recoveryCodes };
}

async function populate(canopy, social) {
  const admin = await signInAsOwner(canopy);
  const logins = [at(alex, 'storefront'), at(sam, 'back-office')];
  const people = [];
  for (const login of logins)
    people.push({ login, id: (await direct.login(canopy, login)).data.identity.id });

  const revoked = await canopy.signIn(logins[0]);
  expect(await deleteSession(revoked.clone(), sidOf(revoked))).toMatchObject({ status: 204 });

  const party = await RelyingParty.register(canopy, { admin });
  const { tokens } = await party.signIn(alex);
  const { client_id, client_secret } = party.client;
  await social.register('google');

  return {
    people,
    factors: await withFactors(canopy),
    direct: heldBy(await canopy.signIn(logins[0])),
    revoked: heldBy(revoked),
    portal: { login: owner, ...heldBy(admin) },
    app: { login: jane, tokens: await new AppDoor(canopy).signUpVerified(jane) },
    oauth: { client: { client_id, client_secret }, refresh_token: tokens.refresh_token },
    apiKey: (await issueKey(canopy, admin)).defaults.apiKey,
    social: { account: socialAccount, id: (await social.userOf('google', socialAccount)).id },
    inviteToken: (await invite(canopy, admin, { email: 'invited@example.com' })).mailed,
    resetToken: (await direct.resetMail(canopy)).token,
  };
}

/** Plain statements only: no psql command, no setting of the connection, and no word of the machine. */
async function dumpOf(url) {
  const flags = ['--column-inserts', '--no-owner', '--no-privileges', '--no-comments'];
  const { stdout } = await promisify(execFile)('pg_dump', [...flags, url], { maxBuffer: 2 ** 26 });
  const noise = /^(--|\\|SET |SELECT pg_catalog\.set_config|$)/;
  return stdout.split('\n').flatMap((line) => (noise.test(line) ? [] : `${line}\n`));
}

test('makes the fixture of the last migration', async ({ cluster, canopy, social }) => {
  expect(cluster.storage.url, 'Run this through .ci/with-services').toBeDefined();
  const known = {
    settings: { publicUrl: PUBLIC_URL, secret: SECRET },
    ...(await populate(canopy, social)),
    time: canopy.clock.now(),
  };

  const { length } = await canopy.db.query('SELECT 1 FROM migrations');
  const file = (type) =>
    new URL(`fixtures/${String(length).padStart(3, '0')}.${type}`, import.meta.url);
  // A stored fixture stands for databases that exist, so it is never replaced.
  await writeFile(file('sql'), await dumpOf(cluster.storage.url), { flag: 'wx' });
  await writeFile(file('json'), `${JSON.stringify(known, null, 2)}\n`, { flag: 'wx' });
});
