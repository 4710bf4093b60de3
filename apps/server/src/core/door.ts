/** The doors that open sessions. A session is refreshed only at the door that opened it. */
export type Door = 'direct' | 'portal' | 'app';

export type IdentityDoor = Exclude<Door, 'portal'>;
