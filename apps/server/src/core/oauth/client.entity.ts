import { Column, Entity, PrimaryColumn } from 'typeorm';

export const OAUTH_SCOPES = ['openid', 'profile', 'email', 'org'] as const;
export type OAuthScope = (typeof OAUTH_SCOPES)[number];

/** An app that signs people into one Environment through Hosted Login. */
@Entity('oauth_clients')
export class OAuthClient {
  @PrimaryColumn('text') id!: string;
  @Column('uuid') environmentId!: string;
  @Column('text') name!: string;
  /** Null for a public client. */
  @Column('bytea', { nullable: true }) secretHash!: Buffer | null;
  @Column('text', { array: true }) redirectUris!: string[];
  @Column('text', { array: true }) postLogoutRedirectUris!: string[];
  @Column('text', { array: true }) scopes!: OAuthScope[];
  @Column('timestamptz') createdAt!: Date;
}
