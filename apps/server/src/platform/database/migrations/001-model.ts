import { sqlMigration } from './sql-migration.js';

export const model = sqlMigration(
  'Model1797800000001',
  `
  CREATE TABLE installation (
    id uuid PRIMARY KEY,
    wrapped_keys bytea NOT NULL,
    is_demo boolean NOT NULL DEFAULT false
  );
  CREATE UNIQUE INDEX installation_single_row ON installation ((true));

  CREATE TABLE accounts (
    id uuid PRIMARY KEY,
    name text NOT NULL,
    slug text NOT NULL CONSTRAINT accounts_slug UNIQUE,
    link_base_url text,
    version integer NOT NULL,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL
  );

  CREATE TABLE directories (
    id uuid PRIMARY KEY,
    kind text NOT NULL CHECK (kind IN ('portal', 'shared', 'own')),
    account_id uuid REFERENCES accounts ON DELETE CASCADE,
    CHECK ((kind = 'portal') = (account_id IS NULL))
  );
  CREATE INDEX directories_account ON directories (account_id);
  CREATE UNIQUE INDEX directories_one_shared ON directories (account_id) WHERE kind = 'shared';
  CREATE UNIQUE INDEX directories_one_portal ON directories (kind) WHERE kind = 'portal';

  CREATE TABLE applications (
    id text PRIMARY KEY,
    account_id uuid NOT NULL REFERENCES accounts ON DELETE CASCADE,
    directory_id uuid NOT NULL REFERENCES directories ON DELETE CASCADE,
    name text NOT NULL,
    slug text NOT NULL,
    allowed_origins text[] NOT NULL,
    paused_at timestamptz,
    paused_reason text,
    version integer NOT NULL,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL,
    CONSTRAINT applications_slug UNIQUE (account_id, slug)
  );
  CREATE INDEX applications_directory ON applications (directory_id);
  CREATE INDEX applications_origins ON applications USING gin (allowed_origins);

  CREATE TABLE environments (
    id uuid PRIMARY KEY,
    application_id text NOT NULL REFERENCES applications ON DELETE CASCADE,
    name text NOT NULL,
    slug text NOT NULL,
    is_default boolean NOT NULL,
    settings jsonb NOT NULL,
    version integer NOT NULL,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL,
    CONSTRAINT environments_slug UNIQUE (application_id, slug)
  );
  CREATE UNIQUE INDEX environments_one_default ON environments (application_id) WHERE is_default;

  CREATE TABLE people (
    id uuid PRIMARY KEY,
    directory_id uuid NOT NULL REFERENCES directories ON DELETE CASCADE,
    email text,
    email_verified_at timestamptz,
    self_signed_up boolean NOT NULL,
    password_hash text,
    credential_epoch integer NOT NULL,
    is_active boolean NOT NULL,
    first_name text NOT NULL,
    last_name text NOT NULL,
    avatar_url text,
    external_id text,
    metadata jsonb NOT NULL,
    last_sign_in_at timestamptz,
    created_at timestamptz NOT NULL,
    updated_at timestamptz NOT NULL,
    CONSTRAINT people_email UNIQUE (directory_id, email)
  );
  CREATE UNIQUE INDEX people_external_id ON people (directory_id, external_id)
    WHERE external_id IS NOT NULL;

  CREATE TABLE memberships (
    id uuid PRIMARY KEY,
    person_id uuid NOT NULL REFERENCES people ON DELETE CASCADE,
    application_id text NOT NULL REFERENCES applications ON DELETE CASCADE,
    status text NOT NULL CHECK (status IN ('active', 'removed')),
    environment_ids uuid[],
    created_at timestamptz NOT NULL,
    CONSTRAINT memberships_person UNIQUE (person_id, application_id)
  );
  CREATE INDEX memberships_application ON memberships (application_id, person_id)
    INCLUDE (status);

  CREATE TABLE members (
    person_id uuid NOT NULL REFERENCES people ON DELETE CASCADE,
    account_id uuid NOT NULL REFERENCES accounts ON DELETE CASCADE,
    role text NOT NULL CHECK (role IN ('owner', 'admin', 'viewer')),
    created_at timestamptz NOT NULL,
    PRIMARY KEY (person_id, account_id)
  );
  CREATE INDEX members_account ON members (account_id);

  -- No foreign keys: an event outlives what it is about.
  CREATE TABLE audit_events (
    id uuid PRIMARY KEY,
    account_id uuid,
    application_id text,
    environment_id uuid,
    actor_type text NOT NULL,
    actor_id text,
    actor_label text,
    action text NOT NULL,
    category text NOT NULL,
    severity text NOT NULL,
    outcome text NOT NULL,
    resource_type text,
    resource_id text,
    metadata jsonb NOT NULL,
    ip_address text,
    user_agent text,
    correlation_id text,
    created_at timestamptz NOT NULL
  );
  CREATE INDEX audit_events_account ON audit_events (account_id, created_at, id);
  `,
);
