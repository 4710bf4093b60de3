import { CanopyError } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import type { AuditAction } from '../audit/actions.js';
import { personActor, tenantScope, type Audit } from '../audit/audit.js';
import type { Caller } from '../caller.js';
import type { People } from '../people/people.js';
import type { Person } from '../people/person.entity.js';
import type { Grant } from '../sessions/grant.js';
import { canRefresh } from '../sessions/lifetime.js';
import type { SessionStore } from '../sessions/session-store.js';
import type { Session } from '../sessions/session.entity.js';
import type { SessionOpener } from '../sign-in/session-opener.js';
import type { Tenancy } from '../tenancy/tenancy.js';
import type { Tenant } from '../tenancy/tenant.js';
import type { AccessTokens } from '../tokens/access-tokens.js';
import type { BrowserSessions } from './browser-sessions.js';
import type { OAuthClients } from './clients.js';
import type { OAuthRecords } from './records.js';

/** An authorization code that the OpenID provider has found to be this client's, with the right verifier. */
export interface CheckedCode {
  code: string;
  clientId: string;
  browserSessionId: string;
  /** Chosen when the code was made, so that the ID token can name it and a reuse can find it. */
  sessionId: string;
  scopes: string[];
}

/** A client's token that is good right now. */
export interface ActiveToken {
  kind: 'access' | 'refresh';
  session: Session;
  person: Person;
  tenant: Tenant;
  issuedAt: Date;
  expiresAt: Date;
}

class CodeReused extends CanopyError {
  constructor() {
    super('auth.invalid_token', { message: 'The authorization code has been used' });
  }
}

function signInEnded(): CanopyError {
  return new CanopyError('auth.invalid_token', {
    message: 'The sign-in behind this code has ended',
  });
}

interface Parts extends Pick<Platform, 'db' | 'clock'> {
  oauthClients: OAuthClients;
  oauthRecords: OAuthRecords;
  browserSessions: BrowserSessions;
  sessionOpener: SessionOpener;
  sessionStore: SessionStore;
  accessTokens: AccessTokens;
  people: People;
  tenancy: Tenancy;
  audit: Audit;
}

/** The sessions that OAuth clients hold. Each comes from a browser's session, and belongs to one client. */
export class ClientSessions {
  constructor(private readonly parts: Parts) {}

  async open(checked: CheckedCode, caller: Caller): Promise<Grant> {
    const { oauthClients, oauthRecords, browserSessions, sessionOpener, sessionStore } = this.parts;
    const { code, clientId, sessionId, scopes } = checked;
    const { tenant } = await oauthClients.withTenant(clientId);

    try {
      if (await sessionStore.find(sessionId)) throw new CodeReused();
      const browser = await browserSessions.byId(checked.browserSessionId);
      const standing = browser && (await browserSessions.carryOver(browser, tenant, caller));
      if (!browser || !standing) throw signInEnded();

      const spend = async (): Promise<void> => {
        if (!(await oauthRecords.spend('AuthorizationCode', code))) throw new CodeReused();
        const stands =
          (await oauthClients.hold(clientId)) && (await sessionStore.hold(browser.session));
        if (!stands) throw signInEnded();
      };
      return await sessionOpener.open(
        {
          person: browser.person,
          tenant,
          proof: { ...standing.proof, door: 'oauth' },
          caller,
          spend,
        },
        standing.mfa,
        { id: sessionId, parent: browser.session, clientId, scopes },
      );
    } catch (error) {
      // RFC 6749, 4.1.2: one of the two who brought it is a thief.
      if (error instanceof CodeReused)
        await this.end('auth.code_reused', sessionId, tenant, caller);
      throw error;
    }
  }

  /** Null unless it is a good access or refresh token of a client. It spends nothing. */
  async inspect(token: string): Promise<ActiveToken | null> {
    const { clock, accessTokens, sessionStore, people, tenancy } = this.parts;
    const found = await sessionStore.findByToken('oauth', token);
    const bearer = found ? null : await accessTokens.verify(token);
    const session = found?.session ?? (bearer && (await sessionStore.find(bearer.sessionId)));
    if (session?.door !== 'oauth' || session.state === 'revoked') return null;

    const person = await people.find(session.personId);
    const tenant = await tenancy.ofEnvironment(session.environmentId);
    if (!person?.isActive || !tenant) return null;
    const common = { session, person, tenant };
    if (bearer)
      return { ...common, kind: 'access', issuedAt: bearer.issuedAt, expiresAt: bearer.expiresAt };
    return found?.generation === session.generation && canRefresh(session, tenant, clock.now())
      ? { ...common, kind: 'refresh', issuedAt: session.rotatedAt, expiresAt: session.expiresAt }
      : null;
  }

  /** Either token ends the client's session, and leaves the browser's. Another client's token does nothing. */
  async revoke(clientId: string, token: string, caller: Caller): Promise<void> {
    const { sessionStore, oauthClients } = this.parts;
    const { session } =
      (await sessionStore.findByToken('oauth', token)) ?? (await this.inspect(token)) ?? {};
    if (session?.clientId !== clientId || session.state === 'revoked') return;
    const { tenant } = await oauthClients.withTenant(clientId);
    await this.end('session.revoked', session.id, tenant, caller);
  }

  private end(action: AuditAction, id: string, tenant: Tenant, caller: Caller): Promise<void> {
    const { db, sessionStore, people, audit } = this.parts;
    return db.transaction(async () => {
      const session = await sessionStore.find(id);
      const person = session && (await people.find(session.personId));
      if (!session || !person) return;
      await sessionStore.revoke({ id });
      await audit.record(action, {
        scope: tenantScope(tenant),
        actor: personActor('oauth', person),
        resource: { type: 'session', id },
        metadata: { client_id: session.clientId },
        caller,
      });
    });
  }
}
