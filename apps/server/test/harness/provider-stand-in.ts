import escapeHtml from 'escape-html';
import { jwtVerify, SignJWT } from 'jose';
import { createHash, generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { GuardedOutbound } from '../../src/platform/outbound.js';
import { RULES } from './provider-rules.js';

export const CLIENT_ID = 'client-id_1.apps';
/** With characters that RFC 6749's Basic encodes, so that the two kinds of Basic differ. */
export const CLIENT_SECRET = 'se-cret_of+the/client';

const SIGNING = generateKeyPairSync('rsa', { modulusLength: 2048 });
const APPLE = generateKeyPairSync('ec', { namedCurve: 'P-256' });
export const APPLE_METADATA = {
  teamId: 'ABCDE12345',
  keyId: 'KEY1234567',
  privateKey: APPLE.privateKey.export({ type: 'pkcs8', format: 'pem' }),
};
const SIX_MONTHS = 15_777_000;

export const s256 = (verifier) => createHash('sha256').update(verifier).digest('base64url');
const placeOf = ({ host, pathname }) => host + pathname;
const rulesWhere = (matches) => Object.values(RULES).find(matches);

class Refusal extends Error {}

function demand(condition, error) {
  if (!condition) throw new Refusal(error);
}

/** Every provider of `RULES` on one loopback port, under `/{host}/{path}`. */
export class ProviderStandIn {
  /** Each request that came: `place`, `headers` and `form`. */
  requests = [];
  /** Every code and token that it has given out. */
  issued = [];
  /** Answers by place, as `[status, body]` or a function that gives one, in place of the rules'. */
  answers = {};
  /** Laid over each ID token: `claims`, `header` and the `key` that signs it. */
  idToken = {};
  /** Whether a client may leave out its secret. */
  allowsPublicClients = false;
  /** Who signs in at its page. */
  visitor;
  #codes = new Map();
  #tokens = new Map();
  #knownToApple = new Set();

  static async start(clock) {
    const standIn = new ProviderStandIn();
    const server = createServer((request, response) => void standIn.#serve(request, response));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return Object.assign(standIn, { clock, server });
  }

  stop() {
    this.server.close().closeAllConnections();
  }

  /** Where it serves a provider's URL. */
  urlFor(href) {
    const url = new URL(href);
    return `http://127.0.0.1:${this.server.address().port}/${placeOf(url)}${url.search}`;
  }

  /** For `cluster.start`. URLs are judged as in production, and every request comes here. */
  get outbound() {
    const strict = new GuardedOutbound({ mode: 'serve', outboundAllow: [] });
    const loopback = new GuardedOutbound({ mode: 'dev', outboundAllow: [] }, undefined, 60_000);
    return {
      problemWith: (url) => strict.problemWith(url),
      fetch: async (href, request) => {
        if (!href.startsWith('https://')) throw new Error(`${href} is not https`);
        return loopback.fetch(this.urlFor(href), request);
      },
    };
  }

  /** The account's owner consents, or with no account declines. Gives what the browser takes back. */
  authorize(href, account) {
    const url = new URL(href);
    const rules = rulesWhere(
      ({ authorize }) => `https://${authorize}` === url.origin + url.pathname,
    );
    demand(rules, `${href} is no authorization endpoint`);
    const query = Object.fromEntries(url.searchParams);
    const scopes = query.scope.split(rules.separator ?? ' ');
    demand(query.response_type === 'code', 'unsupported_response_type');
    demand(query.client_id === CLIENT_ID, 'unauthorized_client');
    demand(query.state && query.redirect_uri, 'invalid_request');
    demand(!/[?&]scope=[^&]*\+/.test(url.search), 'invalid_scope');
    demand(
      scopes.every((scope) => rules.scopes.includes(scope)) &&
        (rules.needs ?? []).every((scope) => scopes.includes(scope)),
      'invalid_scope',
    );
    demand(query.code_challenge || rules.pkce !== 'required', 'code_challenge is required');
    demand(!query.code_challenge || query.code_challenge_method === 'S256', 'invalid_request');
    demand(query.response_mode === (rules.formPost && 'form_post'), 'invalid response_mode');

    const back = { url: query.redirect_uri, posted: rules.formPost === true };
    const { state } = query;
    if (!account) return { ...back, fields: { state, error: rules.cancelled ?? 'access_denied' } };

    const fields = { state, code: this.#issue(this.#codes, { rules, query, scopes, account }) };
    if (rules.formPost && scopes.includes('name') && !this.#knownToApple.has(account.id)) {
      this.#knownToApple.add(account.id);
      const { firstName, lastName, email } = account;
      fields.user = JSON.stringify({ name: { firstName, lastName }, email });
    }
    return { ...back, fields };
  }

  #issue(store, grant) {
    const value = randomUUID();
    store.set(value, grant);
    this.issued.push(value);
    return value;
  }

  async #serve(request, response) {
    const url = new URL(`https:/${request.url}`);
    const { method, headers } = request;
    const form = Object.fromEntries(new URLSearchParams(await text(request)));
    const place = placeOf(url);
    this.requests.push({ place, headers, form });

    const canned = this.answers[place];
    const [status, body, type = 'application/json'] =
      (typeof canned === 'function' ? await canned() : canned) ??
      (await this.#answer({ url, place, method, headers, form }).catch((error) => [
        error instanceof Refusal
          ? (rulesWhere(({ tokenUrl }) => tokenUrl === place)?.errorStatus ?? 400)
          : 500,
        { error: error.message },
      ]));
    response
      .writeHead(status, { 'content-type': type })
      .end(typeof body === 'string' ? body : JSON.stringify(body));
  }

  async #answer(request) {
    const { url, place, method, headers } = request;
    if (rulesWhere(({ authorize }) => authorize === place)) return this.#page(url);
    if (rulesWhere(({ keys }) => keys === place)) {
      const key = { ...SIGNING.publicKey.export({ format: 'jwk' }), kid: 'k1', use: 'sig' };
      return [200, { keys: [key] }];
    }
    const rules = rulesWhere(({ tokenUrl, api }) => tokenUrl === place || api?.[place]);
    if (!rules) return [404, {}];
    demand(rules.userAgent?.test(headers['user-agent'] ?? '') ?? true, 'invalid_user_agent');
    if (rules.tokenUrl === place) return this.#redeem(rules, request);

    const grant = this.#tokens.get(/^Bearer (.+)$/.exec(headers.authorization ?? '')?.[1]);
    if (method !== 'GET' || grant?.rules !== rules) return [401, {}];
    const body = rules.api[place](grant.account, grant.scopes, url.searchParams);
    return body ? [200, body] : [404, {}];
  }

  #page(url) {
    const { url: action, posted, fields } = this.authorize(url.href, this.visitor);
    const inputs = Object.entries(fields).map(
      ([name, value]) => `<input type="hidden" name="${name}" value="${escapeHtml(value)}">`,
    );
    const form = `<form method="${posted ? 'post' : 'get'}" action="${escapeHtml(action)}">`;
    const page = `<!doctype html>${form}${inputs.join('')}<button>Continue</button></form>`;
    return [200, page, 'text/html; charset=utf-8'];
  }

  async #redeem(rules, { method, headers, form }) {
    demand(method === 'POST', 'invalid_request');
    demand(
      /^application\/x-www-form-urlencoded\b/.test(headers['content-type']),
      'invalid_request',
    );
    demand(form.grant_type === 'authorization_code', 'unsupported_grant_type');
    demand(await this.#authenticates(rules, headers, form), 'invalid_client');
    demand(!(rules.pkce === 'refused' && form.code_verifier), 'invalid_client');

    const grant = this.#codes.get(form.code);
    this.#codes.delete(form.code);
    demand(grant?.rules === rules, 'invalid_grant');
    demand(form.redirect_uri === grant.query.redirect_uri, 'invalid_grant');
    if (rules.pkce && (grant.query.code_challenge || form.code_verifier)) {
      demand(/^[\w.~-]{43,128}$/.test(form.code_verifier ?? ''), 'invalid_grant');
      demand(s256(form.code_verifier) === grant.query.code_challenge, 'invalid_grant');
    }

    const body = { ...rules.token, access_token: this.#issue(this.#tokens, grant) };
    if (rules.claims) body.id_token = await this.#sign(grant);
    return rules.formUnlessAsked && headers.accept !== 'application/json'
      ? [200, new URLSearchParams(body).toString(), 'application/x-www-form-urlencoded']
      : [200, body];
  }

  async #authenticates({ secret: ways }, { authorization }, form) {
    if (authorization) {
      const pair = Buffer.from(authorization.replace(/^Basic /, ''), 'base64').toString();
      const decoded = ways.includes('basic') && decodeURIComponent(pair.replaceAll('+', ' '));
      const read = ways.includes('plain-basic') ? pair : decoded;
      return read === `${CLIENT_ID}:${CLIENT_SECRET}` && !form.client_secret;
    }
    if (form.client_id !== CLIENT_ID) return false;
    if (form.client_secret === undefined) return this.allowsPublicClients;
    if (!ways.includes('signed'))
      return ways.includes('body') && form.client_secret === CLIENT_SECRET;

    const signed = await jwtVerify(form.client_secret, APPLE.publicKey, {
      algorithms: ['ES256'],
      issuer: APPLE_METADATA.teamId,
      subject: CLIENT_ID,
      audience: 'https://appleid.apple.com',
      requiredClaims: ['iat', 'exp'],
      currentDate: this.clock.now(),
    }).catch(() => null);
    return (
      signed?.protectedHeader.kid === APPLE_METADATA.keyId &&
      signed.payload.exp - signed.payload.iat <= SIX_MONTHS
    );
  }

  async #sign({ rules, query, scopes, account }) {
    const { claims, header, key = SIGNING.privateKey } = this.idToken;
    const iat = Math.floor(this.clock.now() / 1000);
    const standard = { aud: CLIENT_ID, iat, exp: iat + 3600, nonce: query.nonce };
    const token = await new SignJWT({ ...standard, ...rules.claims(account, scopes), ...claims })
      .setProtectedHeader({ alg: 'RS256', kid: 'k1', ...header })
      .sign(key);
    this.issued.push(token);
    return token;
  }
}
