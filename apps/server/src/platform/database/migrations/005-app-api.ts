import { sqlMigration } from './sql-migration.js';

export const appApi = sqlMigration(
  'AppApi1797800000005',
  `
  ALTER TABLE applications
    ADD COLUMN access_token_ttl text NOT NULL DEFAULT '1h',
    ADD COLUMN refresh_token_days integer NOT NULL DEFAULT 7;

  ALTER TABLE sessions ADD COLUMN provider text;

  ALTER TABLE code_guesses
    ALTER COLUMN person_id DROP NOT NULL,
    ADD COLUMN address_hash bytea;
  CREATE INDEX code_guesses_address ON code_guesses (address_hash, made_at);

  CREATE TABLE mailed_codes (
    address_hash bytea NOT NULL,
    purpose text NOT NULL,
    code_hash bytea NOT NULL,
    person_id uuid REFERENCES people ON DELETE CASCADE,
    credential_epoch integer,
    wrong_guesses integer NOT NULL,
    used boolean NOT NULL,
    expires_at timestamptz NOT NULL,
    PRIMARY KEY (address_hash, purpose)
  );
  CREATE INDEX mailed_codes_person ON mailed_codes (person_id);
  CREATE INDEX mailed_codes_expiry ON mailed_codes (expires_at);

  CREATE TABLE social_providers (
    id uuid PRIMARY KEY,
    application_id text NOT NULL REFERENCES applications ON DELETE CASCADE,
    name text NOT NULL,
    client_id text NOT NULL,
    sealed_secrets bytea NOT NULL,
    redirect_uris text[] NOT NULL,
    scopes text[] NOT NULL,
    urls jsonb,
    metadata jsonb NOT NULL,
    enabled boolean NOT NULL,
    trust_email boolean NOT NULL,
    version integer NOT NULL,
    created_at timestamptz NOT NULL,
    CONSTRAINT social_providers_name UNIQUE (application_id, name)
  );

  -- A built-in provider's links outlive its configuration. A custom one's do not.
  CREATE TABLE social_links (
    directory_id uuid NOT NULL,
    provider_key text NOT NULL,
    subject text NOT NULL,
    person_id uuid NOT NULL REFERENCES people ON DELETE CASCADE,
    custom_provider_id uuid REFERENCES social_providers ON DELETE CASCADE,
    created_at timestamptz NOT NULL,
    PRIMARY KEY (directory_id, provider_key, subject)
  );
  CREATE INDEX social_links_person ON social_links (person_id);
  CREATE INDEX social_links_custom_provider ON social_links (custom_provider_id);

  CREATE TABLE social_attempts (
    state_hash bytea PRIMARY KEY,
    sealed_attempt bytea NOT NULL,
    expires_at timestamptz NOT NULL
  );
  CREATE INDEX social_attempts_expiry ON social_attempts (expires_at);

  CREATE INDEX audit_events_application ON audit_events (application_id, created_at, id);
  `,
);
