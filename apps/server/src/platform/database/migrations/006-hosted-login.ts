import { sqlMigration } from './sql-migration.js';

export const hostedLogin = sqlMigration(
  'HostedLogin1797800000006',
  `
  CREATE TABLE oauth_clients (
    id text PRIMARY KEY,
    environment_id uuid NOT NULL REFERENCES environments ON DELETE CASCADE,
    name text NOT NULL,
    secret_hash bytea,
    redirect_uris text[] NOT NULL,
    post_logout_redirect_uris text[] NOT NULL,
    scopes text[] NOT NULL,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX oauth_clients_environment ON oauth_clients (environment_id, created_at, id);

  CREATE TABLE oauth_records (
    id_hash bytea PRIMARY KEY,
    sealed_payload bytea NOT NULL,
    spent boolean NOT NULL,
    expires_at timestamptz NOT NULL
  );
  CREATE INDEX oauth_records_expiry ON oauth_records (expires_at);

  -- No foreign keys: a client's session outlives the browser's, and a deleted client's must be announced.
  ALTER TABLE sessions
    ADD COLUMN client_id text,
    ADD COLUMN parent_id uuid,
    ADD COLUMN scopes text[] NOT NULL DEFAULT '{}';
  CREATE INDEX sessions_parent ON sessions (parent_id) WHERE parent_id IS NOT NULL;
  `,
);
