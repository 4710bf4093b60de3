import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Permission, Role } from '../members/roles.js';
import type { Email } from '../people/email.js';

export const INTENTS = ['activate', 'add_to_app', 'password_reset'] as const;
export const INVITE_STATUSES = ['pending', 'accepted', 'revoked', 'expired'] as const;

export type Intent = (typeof INTENTS)[number];
export type InviteStatus = (typeof INVITE_STATUSES)[number];

/** Into an Application for an identity, or into an Account, with a role, for a portal user. */
@Entity('invites')
export class Invite {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') accountId!: string;
  @Column('uuid') directoryId!: string;
  @Column('text', { nullable: true }) applicationId!: string | null;
  @Column('uuid', { nullable: true }) environmentId!: string | null;
  @Column('text', { nullable: true }) role!: Role | null;
  @Column('text') email!: Email;
  @Column('text') firstName!: string;
  @Column('text') lastName!: string;
  /** As it stood when the invite was sent. Unless it is a reset, it is worked out again at acceptance. */
  @Column('text') intent!: Intent;
  /** Set if the person existed. Erasing them takes the invite along. */
  @Column('uuid', { nullable: true }) personId!: string | null;
  /** For a reset, which is void once the credentials have changed in another way. */
  @Column('integer', { nullable: true }) credentialEpoch!: number | null;
  /** `orphaned` is revoked because its inviter left the Account. A `pending` one may have expired. */
  @Column('text') state!: InviteStatus | 'orphaned';
  @Column('text') issuerType!: 'user' | 'api_key';
  @Column('uuid') issuerId!: string;
  /** What its issuer must go on holding. */
  @Column('text', { array: true }) needs!: Permission[];
  /** Of the token in the mail, which alone proves the email. */
  @Column('bytea') mailedTokenHash!: Buffer;
  /** Of the token in the `accept_url` that the issuer was shown. */
  @Column('bytea', { nullable: true }) shownTokenHash!: Buffer | null;
  @Column('timestamptz') expiresAt!: Date;
  @Column('timestamptz') createdAt!: Date;
}

export function statusOf({ state, expiresAt }: Invite, now: Date): InviteStatus {
  if (state === 'orphaned') return 'revoked';
  return state === 'pending' && expiresAt <= now ? 'expired' : state;
}
