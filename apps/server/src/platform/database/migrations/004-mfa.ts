import { sqlMigration } from './sql-migration.js';

export const mfa = sqlMigration(
  'Mfa1797800000004',
  `
  ALTER TABLE people
    ADD COLUMN mfa_since timestamptz,
    ADD COLUMN mfa_reset_at timestamptz,
    ADD COLUMN recovery_codes_generation integer NOT NULL DEFAULT 0;

  ALTER TABLE sessions
    ADD COLUMN mfa text NOT NULL DEFAULT 'none' CHECK (mfa IN ('none', 'enrolled', 'met'));

  CREATE TABLE factors (
    id uuid PRIMARY KEY,
    person_id uuid NOT NULL REFERENCES people ON DELETE CASCADE,
    type text NOT NULL CHECK (type IN ('totp', 'webauthn')),
    label text NOT NULL,
    sealed_secret bytea,
    used_steps integer[] NOT NULL,
    credential_id text CONSTRAINT factors_credential UNIQUE,
    credential jsonb,
    sign_count bigint NOT NULL,
    enrolled_at timestamptz NOT NULL,
    last_used_at timestamptz
  );
  CREATE INDEX factors_person ON factors (person_id);

  CREATE TABLE recovery_codes (
    person_id uuid NOT NULL REFERENCES people ON DELETE CASCADE,
    code_hash bytea NOT NULL,
    PRIMARY KEY (person_id, code_hash)
  );

  CREATE TABLE mfa_email_codes (
    person_id uuid PRIMARY KEY REFERENCES people ON DELETE CASCADE,
    code_hash bytea NOT NULL,
    sent_at timestamptz NOT NULL
  );
  CREATE INDEX mfa_email_codes_age ON mfa_email_codes (sent_at);

  CREATE TABLE code_guesses (
    id uuid PRIMARY KEY,
    person_id uuid NOT NULL REFERENCES people ON DELETE CASCADE,
    made_at timestamptz NOT NULL
  );
  CREATE INDEX code_guesses_person ON code_guesses (person_id, made_at);
  CREATE INDEX code_guesses_age ON code_guesses (made_at);

  CREATE TABLE mfa_graces (
    person_id uuid NOT NULL REFERENCES people ON DELETE CASCADE,
    environment_id uuid NOT NULL REFERENCES environments ON DELETE CASCADE,
    started_at timestamptz NOT NULL,
    after_reset boolean NOT NULL,
    announced boolean NOT NULL,
    PRIMARY KEY (person_id, environment_id)
  );
  CREATE INDEX mfa_graces_environment ON mfa_graces (environment_id);

  CREATE TABLE trusted_devices (
    id uuid PRIMARY KEY,
    person_id uuid NOT NULL REFERENCES people ON DELETE CASCADE,
    environment_id uuid NOT NULL REFERENCES environments ON DELETE CASCADE,
    token_hash bytea NOT NULL UNIQUE,
    credential_epoch integer NOT NULL,
    label text,
    ip_address text NOT NULL,
    created_at timestamptz NOT NULL,
    last_seen_at timestamptz NOT NULL,
    expires_at timestamptz NOT NULL
  );
  CREATE INDEX trusted_devices_person ON trusted_devices (person_id);
  CREATE INDEX trusted_devices_environment ON trusted_devices (environment_id);
  CREATE INDEX trusted_devices_expiry ON trusted_devices (expires_at);

  CREATE TABLE passkey_ceremonies (
    token_hash bytea PRIMARY KEY,
    data jsonb NOT NULL,
    expires_at timestamptz NOT NULL
  );
  CREATE INDEX passkey_ceremonies_expiry ON passkey_ceremonies (expires_at);
  `,
);
