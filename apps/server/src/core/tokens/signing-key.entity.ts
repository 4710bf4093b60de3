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
  @Column('timestamptz') createdAt!: Date;
}
