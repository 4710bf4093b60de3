import type { FastifyReply } from 'fastify';
import Type, { type Static } from 'typebox';
import type { Versioned } from '../../core/changes.js';
import { Timestamp } from '../http/schemas.js';

export const IfMatch = Type.Object({
  'if-match': Type.Optional(
    Type.String({
      pattern: '^(\\*|\\d{1,9}|(W/)?"\\d{1,9}")$',
      'x-expected': 'a version, such as "3"',
      description: 'The `version` that you last read. If it has changed since, the answer is 409.',
    }),
  ),
});

const Version = Type.Object({
  version: Type.Integer(),
  created_at: Timestamp,
  updated_at: Timestamp,
});
export const VersionFields = Version.properties;

export function versionOf(headers: Static<typeof IfMatch>): Versioned {
  const digits = /\d+/.exec(headers['if-match'] ?? '')?.[0];
  return { ifVersion: digits === undefined ? undefined : Number(digits) };
}

export function presentVersion(row: {
  version: number;
  createdAt: Date;
  updatedAt: Date;
}): Static<typeof Version> {
  return {
    version: row.version,
    created_at: row.createdAt.toISOString(),
    updated_at: row.updatedAt.toISOString(),
  };
}

/** The envelope, with the version as the ETag. */
export function tagged<Shown extends { version: number }>(
  reply: FastifyReply,
  data: Shown,
): { data: Shown } {
  reply.header('etag', `"${data.version}"`);
  return { data };
}
