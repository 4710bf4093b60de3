import type { CodeTable } from '../http/error-styles.js';

/** All that /v1/{app_id} can answer. It is here so that only the admin entry carries it. */
export const MANAGEMENT_CODES: Required<CodeTable> = {
  VALIDATION_INVALID_SCHEMA: 'request.validation_failed',
  AUTH_INVALID_API_KEY: 'auth.invalid_api_key',
  AUTH_INVALID_TOKEN: 'auth.invalid_token',
  FORBIDDEN: 'auth.permission_denied',
  RESOURCE_NOT_FOUND: 'request.not_found',
  RESOURCE_CONFLICT: 'request.conflict',
  RATE_LIMITED: 'request.rate_limited',
  APP_PAUSED: 'application.paused',
  SERVICE_UNAVAILABLE: 'server.unavailable',
  INTERNAL_ERROR: 'server.internal_error',
};
