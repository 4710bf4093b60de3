import { isUuid } from '../../platform/ids.js';
import { sameBytes, type Keyring } from '../../platform/secrets/keyring.js';
import type { Session } from './session.entity.js';

const SHAPE = /^([0-9a-f-]{36})\.(0|[1-9]\d{0,8})\.[\w-]{43}$/;

export interface RefreshToken {
  sessionId: string;
  generation: number;
  text: string;
}

/** `session.generation.mac`. It is derived and never stored, so any old one is still recognised. */
export function formatRefreshToken(
  keyring: Keyring,
  session: Pick<Session, 'id' | 'salt'>,
  generation: number,
): string {
  const mac = keyring.hash(
    'refresh-token',
    session.id,
    String(generation),
    session.salt.toString('hex'),
  );
  return `${session.id}.${generation}.${mac.toString('base64url')}`;
}

export function parseRefreshToken(text: string): RefreshToken | null {
  const [, sessionId, generation] = SHAPE.exec(text) ?? [];
  return sessionId && isUuid(sessionId)
    ? { sessionId, generation: Number(generation), text }
    : null;
}

export function isGenuine(
  keyring: Keyring,
  session: Pick<Session, 'id' | 'salt'>,
  token: RefreshToken,
): boolean {
  return sameBytes(
    Buffer.from(token.text),
    Buffer.from(formatRefreshToken(keyring, session, token.generation)),
  );
}
