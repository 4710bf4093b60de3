import { sqlMigration } from './sql-migration.js';

export const sessions = sqlMigration(
  'Sessions1797800000002',
  `
  CREATE TABLE signing_keys (
    kid text PRIMARY KEY,
    issuer text NOT NULL,
    public_jwk jsonb NOT NULL,
    sealed_private_key bytea NOT NULL,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX signing_keys_issuer ON signing_keys (issuer);

  CREATE TABLE sessions (
    id uuid PRIMARY KEY,
    person_id uuid NOT NULL REFERENCES people ON DELETE CASCADE,
    account_id uuid NOT NULL,
    application_id text NOT NULL,
    environment_id uuid NOT NULL REFERENCES environments ON DELETE CASCADE,
    door text NOT NULL,
    state text NOT NULL CHECK (state IN ('live', 'closed', 'revoked')),
    generation integer NOT NULL,
    salt bytea NOT NULL,
    retry_key_hash bytea,
    amr text[] NOT NULL,
    include_permissions boolean NOT NULL,
    ip_address text,
    user_agent text,
    created_at timestamptz NOT NULL,
    rotated_at timestamptz NOT NULL,
    expires_at timestamptz NOT NULL,
    access_expires_at timestamptz NOT NULL
  );
  CREATE INDEX sessions_person ON sessions (person_id);
  CREATE INDEX sessions_environment ON sessions (environment_id);
  CREATE INDEX sessions_expiry ON sessions (expires_at);

  -- No foreign keys: backends must still learn of a session whose person has been erased.
  CREATE TABLE revocations (
    session_id uuid PRIMARY KEY,
    application_id text NOT NULL,
    until timestamptz NOT NULL,
    transaction_id bigint NOT NULL DEFAULT pg_current_xact_id()::text::bigint
  );
  CREATE INDEX revocations_feed ON revocations (application_id, transaction_id, session_id);
  CREATE INDEX revocations_expiry ON revocations (until);

  CREATE TABLE tickets (
    token_hash bytea PRIMARY KEY,
    purpose text NOT NULL,
    person_id uuid NOT NULL REFERENCES people ON DELETE CASCADE,
    credential_epoch integer NOT NULL,
    data jsonb NOT NULL,
    attempts integer NOT NULL,
    expires_at timestamptz NOT NULL
  );
  CREATE INDEX tickets_person ON tickets (person_id, purpose);
  CREATE INDEX tickets_expiry ON tickets (expires_at);

  CREATE TABLE known_addresses (
    person_id uuid NOT NULL REFERENCES people ON DELETE CASCADE,
    address_hash bytea NOT NULL,
    expires_at timestamptz NOT NULL,
    PRIMARY KEY (person_id, address_hash)
  );
  CREATE INDEX known_addresses_expiry ON known_addresses (expires_at);
  `,
);
