/**
 * The doors that open sessions. A session is refreshed only at the door that opened it. Hosted Login
 * has two kinds: `hosted` is a browser's at the hosted pages, and `oauth` is one that a client got from that.
 */
export type Door = 'direct' | 'portal' | 'app' | 'hosted' | 'oauth';

export type IdentityDoor = Exclude<Door, 'portal'>;
