import { Column, Entity, PrimaryColumn } from 'typeorm';

export interface ProviderUrls {
  authorization: string;
  token: string;
  userinfo: string | null;
}

/** How one Application is registered with one provider. */
@Entity('social_providers')
export class SocialProvider {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') applicationId!: string;
  @Column('text') name!: string;
  @Column('text') clientId!: string;
  /** The client secret, and Apple's private key. */
  @Column('bytea') sealedSecrets!: Buffer;
  @Column('text', { array: true }) redirectUris!: string[];
  @Column('text', { array: true }) scopes!: string[];
  /** Null for a built-in provider, whose URLs are fixed. */
  @Column('jsonb', { nullable: true }) urls!: ProviderUrls | null;
  @Column('jsonb') metadata!: object;
  @Column('boolean') enabled!: boolean;
  /** Whether a custom provider's word on an email counts. */
  @Column('boolean') trustEmail!: boolean;
  /** A sign-in that began under another version does not finish. */
  @Column('integer') version!: number;
  @Column('timestamptz') createdAt!: Date;
}
