import type { FastifyRequest } from 'fastify';
import { Type, type Static } from 'typebox';
import { ApplicationPaused } from '../../core/sessions/gate.js';
import { CanopyError, type ErrorCode } from '../../platform/errors.js';
import { ErrorCodeField, type ErrorStyle } from '../http/errors.js';
import { Enum, Nullable } from '../http/schemas.js';
import { StepFields, type Challenge } from '../shared/login-steps.js';

const FlatError = Type.Object(
  {
    error: Type.String(),
    code: ErrorCodeField,
    details: Type.Optional(Type.Array(Type.String())),
    mfa_challenge: StepFields.properties.mfa_challenge,
  },
  { $id: 'FlatError', description: 'The request was refused, or failed' },
);

/** At this door a sign-in that needs a second factor is a refusal, as its clients expect tokens in a 200. */
export class ChallengeDue extends CanopyError {
  constructor(readonly challenge: Static<typeof Challenge>) {
    super('mfa.required');
  }
}

const REMEDIES = {
  VALIDATION_INVALID_SCHEMA: 'Correct what the message and the details name, and send it again',
  AUTH_INVALID_API_KEY: 'Send an active API key of this Application, as a bearer or in X-API-Key',
  AUTH_INVALID_TOKEN:
    'Send a valid token as a bearer. If it has expired, refresh it or sign in again',
  FORBIDDEN: 'Use a key or a role that holds what the message names',
  RESOURCE_NOT_FOUND: 'Check the path, and that the key or token belongs to this Application',
  RESOURCE_CONFLICT: 'Read the present state, and try again from there',
  RATE_LIMITED: 'Wait for the seconds in Retry-After',
  APP_PAUSED: 'Try again later. An admin can resume it with PATCH /v1/{app_id}/config/pause',
  SERVICE_UNAVAILABLE: 'Wait for the seconds in Retry-After',
  INTERNAL_ERROR: "Try again. If it lasts, give the operator this answer's X-Request-Id",
} as const;

type CodedErrorCode = keyof typeof REMEDIES;

const CodedError = Type.Object(
  {
    error: Type.Object({
      code: Enum(Object.keys(REMEDIES) as CodedErrorCode[]),
      message: Type.String(),
      remediation: Type.String(),
      details: Type.Optional(
        Type.Union([
          Type.Array(Type.String()),
          Type.Object({ paused_reason: Nullable(Type.String()) }),
        ]),
      ),
    }),
  },
  { $id: 'CodedError', description: 'The request was refused, or failed' },
);

const BY_STATUS: Record<number, CodedErrorCode | undefined> = {
  401: 'AUTH_INVALID_TOKEN',
  403: 'FORBIDDEN',
  404: 'RESOURCE_NOT_FOUND',
  409: 'RESOURCE_CONFLICT',
  429: 'RATE_LIMITED',
  500: 'INTERNAL_ERROR',
  503: 'SERVICE_UNAVAILABLE',
};

const BY_CODE: Partial<Record<ErrorCode, CodedErrorCode>> = {
  'auth.invalid_api_key': 'AUTH_INVALID_API_KEY',
  'application.paused': 'APP_PAUSED',
};

function presentCoded(error: CanopyError): Static<typeof CodedError> {
  const code = BY_CODE[error.code] ?? BY_STATUS[error.status] ?? 'VALIDATION_INVALID_SCHEMA';
  const details =
    error instanceof ApplicationPaused ? { paused_reason: error.reason } : error.details;
  return { error: { code, message: error.message, remediation: REMEDIES[code], details } };
}

/** Clients match these texts. */
function textOf({ code, message }: CanopyError, { method, routeOptions }: FastifyRequest): string {
  if (code === 'auth.invalid_credentials') return 'Invalid credentials';
  if (code === 'auth.email_taken') return 'User already exists';
  if (code === 'auth.invalid_token' && routeOptions.url?.endsWith('/refresh'))
    return 'Invalid or expired refresh token';
  const isBadBody = code === 'request.validation_failed' || code === 'request.malformed';
  return isBadBody && method === 'POST' ? 'Invalid request body' : message;
}

function presentFlat(error: CanopyError, request: FastifyRequest): object {
  if (error.status === 429) return presentCoded(error);
  const { code, message, details } = error;
  return {
    error: textOf(error, request),
    code,
    details: code === 'request.malformed' ? [message] : details,
    mfa_challenge: error instanceof ChallengeDue ? error.challenge : undefined,
  };
}

export const APP_ERROR_STYLES: ErrorStyle[] = [
  { paths: /^\/auth\//, schema: FlatError, rateLimitSchema: CodedError, present: presentFlat },
  // A URL that the router refuses has no route, and its id may be anything, so the rest must tell.
  {
    paths:
      /^\/v1\/(:app_id|app_|[^/]+\/(config|auth\/oauth-config|audit-logs|gate|environments)\b)/,
    schema: CodedError,
    present: presentCoded,
  },
];
