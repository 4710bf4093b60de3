import { done, itemsOf, unwrap } from '../http/responses.js';
import type { BodyOf, ItemOf, ResultOf } from '../wire.js';
import type { Connection } from './connection.js';
import { mfaControls, type MfaControls } from './mfa.js';

export type Profile = ResultOf<'identityGetMe'>;
export type SessionInfo = ItemOf<'identityListSessions'>;
export type InviteInfo = ResultOf<'identityGetInviteInfo'>;

/** What identities and portal users alike do for themselves. Fields have the names of the HTTP API. */
export interface SelfService {
  me: () => Promise<Profile>;
  /** With the `token` of a mailed link. It revokes every session. */
  resetPassword: (input: BodyOf<'identityResetPassword'>) => Promise<void>;
  /** It revokes the other sessions. */
  changePassword: (input: BodyOf<'identityChangePassword'>) => Promise<void>;
  /** Says which form to show. It spends nothing. */
  inviteInfo: (input: { token: string }) => Promise<InviteInfo>;
  acceptInvite: (input: BodyOf<'identityAcceptInvite'>) => Promise<void>;
  listSessions: () => Promise<SessionInfo[]>;
  revokeSession: (id: string) => Promise<void>;
  mfa: MfaControls;
}

export function selfService({ open, own }: Connection): SelfService {
  return {
    me: () => unwrap(own.GET('/me')),
    resetPassword: (body) => done(open.POST('/reset-password', { body })),
    changePassword: (body) => done(own.POST('/change-password', { body })),
    inviteInfo: (body) => unwrap(open.POST('/invite-info', { body })),
    acceptInvite: (body) => done(open.POST('/accept-invite', { body })),
    listSessions: () => itemsOf(own.GET('/sessions')),
    revokeSession: (id) => done(own.DELETE('/sessions/{id}', { params: { path: { id } } })),
    mfa: mfaControls(own),
  };
}
