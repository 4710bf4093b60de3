import Type, { type Static } from 'typebox';
import { FACTOR_TYPES, type Factor } from '../../core/mfa/factor.entity.js';
import { Enum, JsonObject, Nullable, Timestamp } from '../http/schemas.js';
import { presentTime } from '../shared/times.js';

/** A string, because a code can start with a zero. */
export const CodeInput = Type.String({ maxLength: 64, examples: ['012345'] });

export const CredentialInput = Type.Object(
  {
    id: Type.String({ maxLength: 1400 }),
    response: Type.Object(
      {
        clientDataJSON: Type.String(),
        transports: Type.Optional(Type.Array(Type.String({ maxLength: 32 }), { maxItems: 16 })),
      },
      { additionalProperties: true },
    ),
  },
  {
    additionalProperties: true,
    description: "The browser's `PublicKeyCredential`, as its `toJSON()` gives it",
  },
);

export const WebAuthnOptions = Type.With(JsonObject, {
  description: "WebAuthn's options, in their JSON form",
});
export const TransitOptions = Type.Object({
  transit_token: Type.String(),
  options: WebAuthnOptions,
});

export const StepUpHeader = Type.Object({
  'x-mfa-step-up-token': Type.Optional(
    Type.String({ description: 'From a step-up. Needed once you have a factor' }),
  ),
});

export const FactorView = Type.Object({
  id: Type.String(),
  type: Enum(FACTOR_TYPES),
  label: Type.String(),
  enrolled_at: Timestamp,
  last_used_at: Nullable(Timestamp),
});

export function presentFactor({
  id,
  type,
  label,
  enrolledAt,
  lastUsedAt,
}: Factor): Static<typeof FactorView> {
  return {
    id,
    type,
    label,
    enrolled_at: enrolledAt.toISOString(),
    last_used_at: presentTime(lastUsedAt),
  };
}
