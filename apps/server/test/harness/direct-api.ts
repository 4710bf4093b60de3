import { decodeJwt } from 'jose';
import { DIRECT } from './demo.js';

export const REFRESH_COOKIE = 'ca_identity_refresh_token';
export const PRE_AUTH_COOKIE = 'ca_identity_preauth';

export const OK = { status: 200 };
export const INVALID_TOKEN = { status: 401, code: 'auth.invalid_token' };
export const INVALID_CREDENTIALS = { status: 401, code: 'auth.invalid_credentials' };
export const NO_ACCESS = { status: 403, code: 'auth.no_application_access' };
export const NOT_FOUND = { status: 404, code: 'request.not_found' };

export const login = (client, body, options) => client.post(`${DIRECT}/login`, body, options);
export const refresh = (client, options) => client.post(`${DIRECT}/refresh`, undefined, options);
export const logout = (client, options) => client.post(`${DIRECT}/logout`, undefined, options);
export const me = (client, options) => client.get(`${DIRECT}/me`, options);
export const listSessions = (client, options) => client.get(`${DIRECT}/sessions`, options);
export const deleteSession = (client, id, options) =>
  client.delete(`${DIRECT}/sessions/${id}`, options);

export const select = (client, { account, application }, options) =>
  client.post(
    `${DIRECT}/select-application`,
    { account_id: account.id, application_id: application.id },
    options,
  );

export const readStatus = (client, applicationId, since) =>
  client.get(
    `/auth/${applicationId}/.well-known/status.json` +
      (since === undefined ? '' : `?since=${encodeURIComponent(since)}`),
  );

/** The body of a login that names its Application, and perhaps its Environment. */
export const at = (body, applicationSlug, environmentSlug) => ({
  ...body,
  application_slug: applicationSlug,
  environment_slug: environmentSlug,
});

export const withKey = (key) => ({ headers: { 'idempotency-key': key } });

/** Of a signed-in browser, or of an answer that has an access token. */
export const claimsOf = (holder) => decodeJwt(holder.data?.access_token ?? holder.defaults.token);
export const sidOf = (holder) => claimsOf(holder).sid;

export const refreshTokenOf = (response) => response.setCookies[REFRESH_COOKIE]?.value;

/** All that an answer hands out. It is empty for a refusal. */
export const handedOut = ({ data, setCookies }) => [
  ...(data?.access_token ? ['access_token'] : []),
  ...Object.keys(setCookies),
];
