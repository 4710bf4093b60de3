import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Role } from './roles.js';

/** A portal user's place in an Account. */
@Entity('members')
export class Member {
  @PrimaryColumn('uuid') personId!: string;
  @PrimaryColumn('uuid') accountId!: string;
  @Column('text') role!: Role;
  @Column('timestamptz') createdAt!: Date;
}
