import { sqlMigration } from './sql-migration.js';

export const keyRotation = sqlMigration(
  'KeyRotation1797800000007',
  `
  ALTER TABLE signing_keys
    ADD COLUMN signs_from timestamptz,
    ADD COLUMN retires_at timestamptz;
  `,
);
