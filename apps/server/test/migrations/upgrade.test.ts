import { readdirSync, readFileSync } from 'node:fs';
import { MIGRATIONS } from '../../src/platform/database/migrations/index.js';
import { AppDoor, TOKENS } from '../harness/app-door.js';
import { AuthenticatorApp } from '../harness/authenticator-app.js';
import { INVALID_TOKEN, login, me, OK, refresh } from '../harness/direct-api.js';
import { expect, test } from '../harness/index.js';
import { accept, IDENTITIES, listed } from '../harness/management.js';
import { CHALLENGED, DIRECT_DOOR, SIGNED_IN } from '../harness/mfa.js';
import { portalMe, portalRefresh } from '../harness/portal-api.js';
import { ProviderStandIn } from '../harness/provider-stand-in.js';
import { direct } from '../harness/recovery.js';
import { RelyingParty } from '../harness/relying-party.js';
import { Social } from '../harness/social.js';
import { Visitor } from '../harness/visitor.js';

// Each is a dump, NNN.sql, and what its people knew and held, NNN.json. make-fixture.ts adds one.
const FOLDER = new URL('fixtures/', import.meta.url);
const FIXTURES = readdirSync(FOLDER).flatMap((file) => /^\d+(?=\.sql$)/.exec(file) ?? []);
const read = (file) => readFileSync(new URL(file, FOLDER), 'utf8');

async function expectSessionsToGoOn(canopy, known) {
  expect(await me(canopy, known.direct)).toMatchObject(OK);
  expect(await refresh(canopy, known.direct)).toMatchObject(SIGNED_IN);
  expect(await portalMe(canopy, known.portal)).toMatchObject(OK);
  expect(await portalRefresh(canopy, known.portal)).toMatchObject(SIGNED_IN);

  const door = new AppDoor(canopy);
  expect(await door.me(known.app.tokens)).toMatchObject(OK);
  expect(await door.refresh(known.app.tokens)).toMatchObject(TOKENS);

  const party = Object.assign(new RelyingParty(), { canopy, client: known.oauth.client });
  expect(await party.refresh(known.oauth)).toMatchObject(TOKENS);

  expect(await me(canopy, known.revoked)).toMatchObject(INVALID_TOKEN);
  expect(await refresh(canopy, known.revoked)).toMatchObject(INVALID_TOKEN);
}

async function expectPeopleToSignIn(canopy, standIn, known) {
  for (const { login: body, id } of known.people)
    expect(await login(canopy, body)).toMatchObject({ ...OK, data: { identity: { id } } });
  await canopy.signInToPortal(known.portal.login);
  expect(await new AppDoor(canopy).login(known.app.login)).toMatchObject({
    ...OK,
    body: { user: { id: known.app.tokens.user.id } },
  });
  // The stand-in checks the client's secret, which is stored sealed.
  const user = await new Social(canopy, standIn).userOf('google', known.social.account);
  expect(user.id).toBe(known.social.id);
}

async function expectFactorsToWork(canopy, { login: person, totpKey, recoveryCodes }) {
  for (const [path, code] of [
    ['totp', new AuthenticatorApp(totpKey, canopy.clock).nextCode()],
    ['recovery-code', recoveryCodes[0]],
  ]) {
    const visitor = new Visitor(canopy, DIRECT_DOOR, person);
    expect(await visitor.login('payroll')).toMatchObject(CHALLENGED);
    expect(await visitor.answer(path, { code })).toMatchObject(SIGNED_IN);
    expect((await visitor.factors()).map(({ type }) => type).sort()).toEqual(['totp', 'webauthn']);
  }
}

test('the first fixture is there', () => {
  expect(FIXTURES).toContain('006');
});

test.for(FIXTURES)(
  'a database at migration %s is upgraded, and its people, factors, sessions and keys still work',
  async (name, { emptyCluster: cluster, onTestFinished }) => {
    const known = JSON.parse(read(`${name}.json`));
    const { clock, storage } = cluster;
    await storage.db.source.query(read(`${name}.sql`));
    clock.advance({ seconds: (new Date(known.time) - clock.now()) / 1000 });
    const standIn = await ProviderStandIn.start(clock);
    onTestFinished(() => standIn.stop());

    const { outbound } = standIn;
    const canopy = await cluster.start({ ...known.settings, demo: false, outbound });

    expect(await canopy.db.query('SELECT 1 FROM migrations')).toHaveLength(MIGRATIONS.length);
    await expectSessionsToGoOn(canopy, known);
    await expectPeopleToSignIn(canopy, standIn, known);
    await expectFactorsToWork(canopy, known.factors);
    const backend = canopy.browser({ apiKey: known.apiKey });
    expect(await listed(backend, IDENTITIES, 'id')).toContain(known.people[0].id);
    expect(
      await accept(canopy, known.inviteToken, { first_name: 'A', last_name: 'B' }),
    ).toMatchObject(OK);
    expect(await direct.reset(canopy, known.resetToken)).toMatchObject(OK);
  },
);
