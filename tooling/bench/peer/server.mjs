// Better Auth, set up to do what Canopy does and no more. With ARGON2, it hashes as Canopy does.
import { createServer } from 'node:http';
import argon2 from 'argon2';
import { betterAuth } from 'better-auth';
import { getMigrations } from 'better-auth/db/migration';
import { toNodeHandler } from 'better-auth/node';
import { jwt } from 'better-auth/plugins';
import pg from 'pg';

const { ARGON2, DATABASE_URL, PORT, SECRET } = process.env;

const options = {
  baseURL: `http://127.0.0.1:${PORT}`,
  secret: SECRET,
  database: new pg.Pool({ connectionString: DATABASE_URL, max: 10 }),
  emailAndPassword: {
    enabled: true,
    password: ARGON2 && {
      hash: (password) => argon2.hash(password, JSON.parse(ARGON2)),
      verify: ({ hash, password }) => argon2.verify(hash, password),
    },
  },
  rateLimit: { enabled: false },
  telemetry: { enabled: false },
  // One query for a session and its user, where the default makes two.
  advanced: { database: { joins: true } },
  plugins: [
    jwt({
      jwks: { keyPairConfig: { alg: 'RS256', modulusLength: 2048 } },
      // Or get-session would sign a token too, which Canopy's /me does not.
      disableSettingJwtHeader: true,
    }),
  ],
};

await (await getMigrations(options)).runMigrations();
createServer(toNodeHandler(betterAuth(options))).listen(Number(PORT), '127.0.0.1');
