import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A browser that one Environment does not challenge again for a while. */
@Entity('trusted_devices')
export class TrustedDevice {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') personId!: string;
  @Column('uuid') environmentId!: string;
  @Column('bytea') tokenHash!: Buffer;
  /** The trust ends when the person's credentials change. */
  @Column('integer') credentialEpoch!: number;
  /** The browser's user agent. */
  @Column('text', { nullable: true }) label!: string | null;
  @Column('text') ipAddress!: string;
  @Column('timestamptz') createdAt!: Date;
  @Column('timestamptz') lastSeenAt!: Date;
  @Column('timestamptz') expiresAt!: Date;
}
