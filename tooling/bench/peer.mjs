// Better Auth, its people, and the requests of its clients. Its settings are in peer/server.mjs.
import { createHmac, randomBytes } from 'node:crypto';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { request } from '../scripts/dev-server.mjs';
import { exec } from '../scripts/exec.mjs';
import { lastingPort, Service } from '../services/service.mjs';
import { createDatabase } from './databases.mjs';
import { drive } from './load.mjs';
import { ARGON2, insertPeople, PASSWORD, person, scattered } from './population.mjs';

const API = '/api/auth';

// Everyone gets the hash that the peer made for the one person who signed up.
const SEED = `
  users AS (
    INSERT INTO "user" (id, name, email, "emailVerified", "createdAt", "updatedAt")
    SELECT id, initcap(first || ' ' || last), email, true, now(), now() FROM batch
  ), accounts AS (
    INSERT INTO account
    SELECT (jsonb_populate_record(model, jsonb_build_object('id', b.id, 'accountId', b.id, 'userId', b.id))).*
    FROM batch b, (SELECT a AS model FROM account a LIMIT 1) one
  )
  INSERT INTO session (id, token, "userId", "expiresAt", "createdAt", "updatedAt")
  SELECT session, session, id, now() + interval '7 days', now(), now() FROM batch`;

export function installPeer(folder) {
  const cwd = join(folder, 'peer');
  cpSync(join(import.meta.dirname, 'peer'), cwd, { recursive: true });
  exec('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd, quiet: true });
}

function jobsFor(count, secret, origin) {
  const clients = Array.from({ length: count }, (_, number) => {
    const { id, session } = person(number);
    const mac = createHmac('sha256', secret).update(session).digest('base64');
    return { id, cookie: `better-auth.session_token=${session}.${encodeURIComponent(mac)}` };
  });
  const toLogIn = scattered(count);
  const withPassword = (path, fields) => ({
    method: 'POST',
    path: API + path,
    headers: { 'content-type': 'application/json', origin },
    body: JSON.stringify({ ...fields, password: PASSWORD }),
    accept: ({ text }) => Boolean(JSON.parse(text).token),
  });

  return {
    refresh: (number) => ({
      path: `${API}/token`,
      headers: { cookie: clients[number].cookie },
      accept: ({ text }) => Boolean(JSON.parse(text).token),
    }),
    me: (number) => ({
      path: `${API}/get-session`,
      headers: { cookie: clients[number].cookie },
      accept: ({ text }) => text.includes(clients[number].id),
    }),
    login: () => withPassword('/sign-in/email', { email: person(toLogIn()).email }),
    signUp: () => withPassword('/sign-up/email', { email: 'first@example.com', name: 'First' }),
  };
}

/** `hash` is `scrypt`, the peer's own, or `argon2`. */
export async function startPeer({ folder, postgres }, count, hash) {
  const name = `peer_${hash}`;
  const database = await createDatabase(postgres, name);
  const port = await lastingPort();
  const url = `http://127.0.0.1:${port}`;
  const env = {
    NODE_ENV: 'production',
    PORT: String(port),
    DATABASE_URL: database.url,
    SECRET: randomBytes(32).toString('hex'),
    ...(hash === 'argon2' && { ARGON2: JSON.stringify(ARGON2) }),
  };
  const peer = new Service({
    name,
    folder,
    command: [process.execPath, join(folder, 'peer/server.mjs')],
    options: { env },
    // This also has it make its key, of which a burst of first requests would make many.
    isReady: () =>
      request(`${url}${API}/jwks`).then(
        ({ ok }) => ok,
        () => false,
      ),
  });
  await peer.start();

  const jobs = jobsFor(count, env.SECRET, url);
  const { errors } = await drive(url, jobs.signUp, { connections: 1, requests: 1 });
  if (errors > 0) throw new Error('The peer refused a sign-up');
  await insertPeople(database.db, count, SEED, []);
  return Object.assign(peer, { url, count, jobs });
}
