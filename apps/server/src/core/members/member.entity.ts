import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Role } from './roles.js';

/** A portal user's place in an Account. */
@Entity('members')
export class Member {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') personId!: string;
  @Column('uuid') accountId!: string;
  @Column('text') role!: Role;
  @Column('timestamptz') createdAt!: Date;
}
