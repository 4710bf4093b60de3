import Type, { type Static } from 'typebox';
import type { Grant } from '../../core/sessions/grant.js';
import { Enum } from '../http/schemas.js';

export const Tokens = Type.Object({
  access_token: Type.String(),
  token_type: Enum(['Bearer']),
  expires_in: Type.Integer({ description: 'Seconds until the access token expires' }),
});

export const IdempotencyKey = Type.Optional(
  Type.String({
    minLength: 16,
    maxLength: 255,
    description:
      'A random key. A retry with the same cookie and key gets the same successor, and is not reuse.',
  }),
);

export function presentTokens({ access }: Grant): Static<typeof Tokens> {
  return { access_token: access.token, token_type: 'Bearer', expires_in: access.lifetimeSeconds };
}
