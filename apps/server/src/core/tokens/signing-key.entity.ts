import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Issuer } from './issuers.js';

export interface PublicJwk {
  kty: 'RSA';
  use: 'sig';
  alg: 'RS256';
  kid: string;
  n: string;
  e: string;
}

@Entity('signing_keys')
export class SigningKeyRow {
  @PrimaryColumn('text') kid!: string;
  @Column('text') issuer!: Issuer;
  @Column('jsonb') publicJwk!: PublicJwk;
  @Column('bytea') sealedPrivateKey!: Buffer;
  /** Null for a key that had no other to take over from, and so signs at once. */
  @Column('timestamptz', { nullable: true }) signsFrom!: Date | null;
  /** Null until the key has a successor. */
  @Column('timestamptz', { nullable: true }) retiresAt!: Date | null;
  @Column('timestamptz') createdAt!: Date;
}
