import { decodeJwt, errors, jwtVerify, SignJWT } from 'jose';
import { LRUCache } from 'lru-cache';
import { hash, randomUUID } from 'node:crypto';
import { MINUTE } from '../../platform/clock.js';
import type { Platform } from '../../platform/platform.js';
import type { Members } from '../members/members.js';
import type { Person } from '../people/person.entity.js';
import type { Session } from '../sessions/session.entity.js';
import type { Tenant } from '../tenancy/tenant.js';
import { issuerOf, issuerUrl, parseIssuerUrl, type Issuer } from './issuers.js';
import { ALGORITHM, type SigningKeys } from './signing-keys.js';
import { ttlSeconds } from './token-ttl.js';

const LIFETIME_SECONDS = 15 * MINUTE;
const REMEMBERED_TOKENS = 20_000;

export interface AccessToken {
  token: string;
  expiresAt: Date;
  lifetimeSeconds: number;
}

/** Who a valid access token speaks for. */
export interface Bearer {
  /** Hosted Login's access tokens are the Direct API's. */
  door: 'direct' | 'portal' | 'app';
  issuedAt: Date;
  expiresAt: Date;
  personId: string;
  sessionId: string;
  applicationId: string;
  environmentId: string;
  amr: string[];
}

interface Verified {
  bearer: Bearer;
  issuer: Issuer;
  kid: string | undefined;
}

interface Claims {
  type: 'identity' | 'user';
  sub: string;
  sid: string;
  amr: string[];
  account_id: string;
  account_slug: string;
  application_id: string;
  application_slug: string;
  environment_id: string;
  environment_slug: string;
  environment_default: boolean;
  permissions?: readonly string[];
  aud?: string;
  app_id?: string;
  email?: string | null;
  email_verified?: boolean;
}

function typeOf(issuer: Issuer): Claims['type'] {
  return issuer === 'portal' ? 'user' : 'identity';
}

function doorOf(issuer: Issuer): Bearer['door'] {
  if (issuer === 'portal') return 'portal';
  return issuer === 'identity' ? 'direct' : 'app';
}

export class AccessTokens {
  /** By the token's hash, which is smaller and opens nothing. */
  private readonly verified = new LRUCache<string, Verified>({ max: REMEMBERED_TOKENS });

  constructor(
    private readonly parts: Pick<Platform, 'settings' | 'clock'> & {
      signingKeys: SigningKeys;
      members: Members;
    },
  ) {}

  async issue(
    session: Pick<Session, 'id' | 'door' | 'personId' | 'amr' | 'includePermissions' | 'clientId'>,
    { account, application, environment }: Tenant,
    person: Person,
  ): Promise<AccessToken> {
    const { settings, clock, signingKeys, members } = this.parts;
    const issuer = issuerOf(session.door, application.id);
    const claims: Claims = {
      type: typeOf(issuer),
      sub: session.personId,
      sid: session.id,
      amr: session.amr,
      account_id: account.id,
      account_slug: account.slug,
      application_id: application.id,
      application_slug: application.slug,
      environment_id: environment.id,
      environment_slug: environment.slug,
      environment_default: environment.isDefault,
      aud: session.clientId ?? undefined,
      ...(session.door === 'app' && {
        app_id: application.id,
        email: person.email,
        email_verified: person.emailVerifiedAt !== null,
      }),
    };
    if (session.includePermissions)
      claims.permissions = await members.permissionsOf(session.personId, account.id);

    const { kid, privateKey } = await signingKeys.current(issuer);
    const issuedAt = Math.floor(clock.now().getTime() / 1000);
    const lifetimeSeconds =
      (session.door === 'app' ? ttlSeconds(application.accessTokenTtl) : null) ?? LIFETIME_SECONDS;
    const expiry = issuedAt + lifetimeSeconds;
    const token = await new SignJWT({ ...claims })
      .setProtectedHeader({ alg: ALGORITHM, typ: 'JWT', kid })
      .setIssuer(issuerUrl(settings.publicUrl, issuer))
      .setJti(randomUUID())
      .setIssuedAt(issuedAt)
      .setExpirationTime(expiry)
      .sign(privateKey);
    return { token, expiresAt: new Date(expiry * 1000), lifetimeSeconds };
  }

  /** Null unless this installation signed it and it has not expired. It knows nothing of revocation. */
  async verify(token: string): Promise<Bearer | null> {
    const { clock, signingKeys } = this.parts;
    const digest = hash('sha256', token, 'base64');
    try {
      const known = this.verified.get(digest);
      if (!known) {
        const verified = await this.examine(token);
        if (verified) this.verified.set(digest, verified);
        return verified?.bearer ?? null;
      }
      // Only the signature is remembered: a token still falls with its key, and with time.
      await signingKeys.publicKey(known.issuer, known.kid);
      return clock.now() < known.bearer.expiresAt ? known.bearer : null;
    } catch (error) {
      // Anything else, such as a database that is down, says nothing about the token.
      if (error instanceof errors.JOSEError) return null;
      throw error;
    }
  }

  private async examine(token: string): Promise<Verified | null> {
    const { settings, clock, signingKeys } = this.parts;
    // The claim only chooses the keys. A false one then fails the signature.
    const issuer = parseIssuerUrl(settings.publicUrl, decodeJwt(token).iss);
    if (!issuer) return null;

    const { payload, protectedHeader } = await jwtVerify<Claims>(
      token,
      ({ kid }) => signingKeys.publicKey(issuer, kid),
      { algorithms: [ALGORITHM], requiredClaims: ['exp', 'sub', 'sid'], currentDate: clock.now() },
    );
    if (payload.type !== typeOf(issuer)) return null;
    const bearer = {
      door: doorOf(issuer),
      issuedAt: new Date((payload.iat ?? 0) * 1000),
      expiresAt: new Date((payload.exp ?? 0) * 1000),
      amr: payload.amr,
      personId: payload.sub,
      sessionId: payload.sid,
      applicationId: payload.application_id,
      environmentId: payload.environment_id,
    };
    return { bearer, issuer, kid: protectedHeader.kid };
  }
}
