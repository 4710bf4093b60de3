import { Type } from 'typebox';
import type { CanopyError } from '../../platform/errors.js';
import type { ErrorStyle } from '../http/errors.js';

const OAuthError = Type.Object(
  { error: Type.String(), error_description: Type.Optional(Type.String()) },
  { $id: 'OAuthError', description: 'As in RFC 6749' },
);

function nameOf({ status }: CanopyError): string {
  if (status === 401) return 'invalid_token';
  if (status === 403) return 'insufficient_scope';
  if (status === 429 || status === 503) return 'temporarily_unavailable';
  return status >= 500 ? 'server_error' : 'invalid_request';
}

export const OAUTH_ERROR_STYLE: ErrorStyle = {
  paths: /^\/oauth\/(token|revoke|introspect|userinfo)/,
  schema: OAuthError,
  present: (error) => ({ error: nameOf(error), error_description: error.message }),
};
