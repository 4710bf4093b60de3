import { sqlMigration } from './sql-migration.js';

export const management = sqlMigration(
  'Management1797800000003',
  `
  CREATE TABLE api_keys (
    id uuid PRIMARY KEY,
    environment_id uuid NOT NULL REFERENCES environments ON DELETE CASCADE,
    name text NOT NULL,
    description text,
    key_hash bytea NOT NULL UNIQUE,
    key_preview text NOT NULL,
    access_mode text NOT NULL CHECK (access_mode IN ('scoped', 'full_access')),
    scopes text[] NOT NULL,
    is_active boolean NOT NULL,
    expires_at timestamptz,
    last_used_at timestamptz,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX api_keys_environment ON api_keys (environment_id, created_at, id);

  CREATE TABLE invites (
    id uuid PRIMARY KEY,
    account_id uuid NOT NULL REFERENCES accounts ON DELETE CASCADE,
    directory_id uuid NOT NULL REFERENCES directories ON DELETE CASCADE,
    application_id text REFERENCES applications ON DELETE CASCADE,
    environment_id uuid REFERENCES environments ON DELETE CASCADE,
    role text,
    email text NOT NULL,
    first_name text NOT NULL,
    last_name text NOT NULL,
    intent text NOT NULL,
    person_id uuid REFERENCES people ON DELETE CASCADE,
    credential_epoch integer,
    state text NOT NULL,
    issuer_type text NOT NULL,
    issuer_id uuid NOT NULL,
    needs text[] NOT NULL,
    mailed_token_hash bytea NOT NULL UNIQUE,
    shown_token_hash bytea UNIQUE,
    expires_at timestamptz NOT NULL,
    created_at timestamptz NOT NULL,
    CHECK ((role IS NULL) <> (application_id IS NULL))
  );
  CREATE UNIQUE INDEX invites_one_pending ON invites (account_id, coalesce(application_id, ''), email)
    WHERE state = 'pending';
  CREATE INDEX invites_list ON invites (account_id, application_id, created_at, id);
  CREATE INDEX invites_by_email ON invites (account_id, application_id, email, id);
  CREATE INDEX invites_issuer ON invites (issuer_id) WHERE state = 'pending';
  CREATE INDEX invites_person ON invites (person_id);
  CREATE INDEX invites_expiry ON invites (expires_at);

  CREATE TABLE outbox (
    id uuid PRIMARY KEY,
    account_id uuid,
    application_id text,
    environment_id uuid,
    kind text NOT NULL,
    sealed_job bytea,
    recipient text,
    status text NOT NULL CHECK (status IN ('pending', 'sent', 'failed')),
    attempts integer NOT NULL,
    last_error text,
    next_attempt_at timestamptz,
    sealed_copy bytea,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX outbox_due ON outbox (next_attempt_at) WHERE status = 'pending';
  CREATE INDEX outbox_account ON outbox (account_id, created_at, id);
  CREATE INDEX outbox_age ON outbox (created_at);

  CREATE TABLE idempotent_answers (
    key_hash bytea PRIMARY KEY,
    sealed_answer bytea,
    expires_at timestamptz NOT NULL
  );
  CREATE INDEX idempotent_answers_expiry ON idempotent_answers (expires_at);

  CREATE EXTENSION IF NOT EXISTS pg_trgm;
  CREATE INDEX people_search ON people USING gin (
    (coalesce(email, '') || ' ' || first_name || ' ' || last_name || ' ' || coalesce(external_id, ''))
    gin_trgm_ops
  );
  CREATE INDEX people_by_age ON people (directory_id, created_at, id);
  CREATE INDEX people_by_first_name ON people (directory_id, first_name, id);
  CREATE INDEX people_by_last_name ON people (directory_id, last_name, id);
  CREATE INDEX invites_search ON invites USING gin (
    (email || ' ' || first_name || ' ' || last_name) gin_trgm_ops
  );

  CREATE INDEX audit_events_environment ON audit_events (environment_id, created_at, id);
  CREATE INDEX audit_events_action ON audit_events (account_id, action, created_at, id);
  CREATE INDEX audit_events_actor ON audit_events (actor_id, created_at, id);
  CREATE INDEX audit_events_resource ON audit_events (resource_id, created_at, id);
  CREATE INDEX audit_events_age ON audit_events (created_at);
  `,
);
