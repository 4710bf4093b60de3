// Canopy as `canopy serve` with its default settings, its people, and the requests of its clients.
import { randomBytes } from 'node:crypto';
import argon2 from 'argon2';
import { build } from 'esbuild';
import { createAccount, createApiKey, nodeSettings, startNode } from '../services/canopy.mjs';
import { createDatabase } from './databases.mjs';
import { ARGON2, insertPeople, PASSWORD, person, scattered } from './population.mjs';

/** What the Dockerfile sets. */
const AS_IN_THE_IMAGE = { NODE_ENV: 'production', MALLOC_ARENA_MAX: '1' };
const ACCOUNT = 'bench';
const API = '/v1/identity/auth';
const COOKIE = 'ca_identity_refresh_token';

const SEED = `
  tenant AS (
    SELECT a.account_id, a.directory_id, a.id AS application_id, e.id AS environment_id
    FROM applications a JOIN environments e ON e.application_id = a.id AND e.is_default
  ), people AS (
    INSERT INTO people (id, directory_id, email, email_verified_at, self_signed_up, password_hash,
      credential_epoch, is_active, first_name, last_name, metadata, created_at, updated_at)
    SELECT id, directory_id, email, now(), false, $2, 0, true, initcap(first), initcap(last), '{}',
      clock_timestamp(), now()
    FROM batch, tenant
  ), memberships AS (
    INSERT INTO memberships (id, person_id, application_id, status, created_at)
    SELECT id, id, application_id, 'active', now() FROM batch, tenant
  )
  INSERT INTO sessions (id, person_id, account_id, application_id, environment_id, door, state,
    generation, salt, amr, include_permissions, ip_address, created_at, rotated_at, expires_at, access_expires_at)
  SELECT session, id, account_id, application_id, environment_id, 'direct', 'live',
    0, $3, '{pwd}', false, '10.0.0.1', now(), now(), clock_timestamp() + interval '180 days', now()
  FROM batch, tenant`;

async function fromServer(path) {
  const entryPoints = [`${import.meta.dirname}/../../apps/server/src/${path}.ts`];
  const options = { bundle: true, format: 'esm', platform: 'node', write: false };
  const { outputFiles } = await build({ entryPoints, ...options });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/** A million logins would take hours, so sessions are inserted, and the server's own code derives their tokens. */
async function firstCookies(db, secret, salt) {
  const { openInstallation } = await fromServer('platform/secrets/installation');
  const { formatRefreshToken } = await fromServer('core/sessions/refresh-token');
  const { rows } = await db.query('SELECT id, wrapped_keys AS "wrappedKeys" FROM installation');
  const stored = { exclusively: (_name, work) => work(), query: async () => rows };
  const { keyring } = await openInstallation(stored, { secret });
  return (id) => `${COOKIE}=${formatRefreshToken(keyring, { id, salt }, 0)}`;
}

function jobsFor(count, firstCookie, apiKey) {
  /** What each client holds, once it has refreshed. */
  const clients = new Map();
  const [toLogIn, toFind] = [scattered(count), scattered(count)];
  const search = (text, { id }) => ({
    path: `/api/v1/identities?q=${encodeURIComponent(text)}`,
    headers: { 'x-api-key': apiKey },
    accept(answer) {
      const { items, pagination } = JSON.parse(answer.text);
      const matches = ({ email, first_name, last_name }) =>
        `${email} ${first_name} ${last_name}`.toLowerCase().includes(text);
      return items.every(matches) && (pagination.has_next_page || answer.text.includes(id));
    },
  });

  return {
    refresh(number) {
      const known = clients.get(number);
      const { id, session } = known ?? person(number);
      return {
        method: 'POST',
        path: `${API}/refresh`,
        headers: { cookie: known?.cookie ?? firstCookie(session) },
        accept({ headers, text }) {
          const [cookie] = headers['set-cookie'].split(';');
          const token = JSON.parse(text).data.access_token;
          clients.set(number, { id, cookie, token });
          return cookie !== known?.cookie && token.length > 0;
        },
      };
    },
    me(number) {
      const { id, token } = clients.get(number);
      return {
        path: `${API}/me`,
        headers: { authorization: `Bearer ${token}` },
        accept: ({ text }) => text.includes(id),
      };
    },
    login: () => ({
      method: 'POST',
      path: `${API}/login`,
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({
        account_slug: ACCOUNT,
        email: person(toLogIn()).email,
        password: PASSWORD,
      }),
      accept: ({ text }) => Boolean(JSON.parse(text).data.access_token),
    }),
    searchByEmail: (wanted = person(toFind())) => search(wanted.email, wanted),
    searchByName: (wanted = person(toFind())) => search(`${wanted.first} ${wanted.last}`, wanted),
    searchBySurname: (wanted = person(toFind())) => search(wanted.last, wanted),
  };
}

/** One node, on a database of its own with `count` people who have a session each. */
export async function startCanopy({ folder, postgres, redis, profile }, count) {
  const name = `canopy_${count}`;
  const { url, db } = await createDatabase(postgres, name);
  const env = await nodeSettings(url, redis.url, 'https://id.example.com');
  const { owner } = await createAccount(env, ACCOUNT);
  const salt = randomBytes(16);
  await insertPeople(db, count, SEED, [await argon2.hash(PASSWORD, ARGON2), salt]);

  const flags = profile ? ['--cpu-prof', `--cpu-prof-dir=${profile}`] : [];
  const node = await startNode(name, folder, { ...env, ...AS_IN_THE_IMAGE }, flags);
  const firstCookie = await firstCookies(db, env.CANOPY_SECRET, salt);
  const jobs = jobsFor(count, firstCookie, await createApiKey(node.url, owner));
  return Object.assign(node, { db, env, count, jobs });
}
