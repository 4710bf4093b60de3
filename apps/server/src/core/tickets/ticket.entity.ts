import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('tickets')
export class TicketRow {
  @PrimaryColumn('bytea') tokenHash!: Buffer;
  @Column('text') purpose!: string;
  @Column('uuid') personId!: string;
  @Column('integer') credentialEpoch!: number;
  @Column('jsonb') data!: object;
  @Column('integer') attempts!: number;
  @Column('timestamptz') expiresAt!: Date;
}
