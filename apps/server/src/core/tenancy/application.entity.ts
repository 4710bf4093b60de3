import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('applications')
export class Application {
  @PrimaryColumn('text') id!: string;
  @Column('uuid') accountId!: string;
  @Column('uuid') directoryId!: string;
  @Column('text') name!: string;
  @Column('text') slug!: string;
  @Column('text', { array: true }) allowedOrigins!: string[];
  @Column('timestamptz', { nullable: true }) pausedAt!: Date | null;
  @Column('text', { nullable: true }) pausedReason!: string | null;
  /** The lifetimes of App API tokens. The first is kept as it was given, such as `15m`. */
  @Column('text') accessTokenTtl!: string;
  @Column('integer') refreshTokenDays!: number;
  @Column('integer') version!: number;
  @Column('timestamptz') createdAt!: Date;
  @Column('timestamptz') updatedAt!: Date;
}
