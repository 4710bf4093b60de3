import { Column, Entity, PrimaryColumn } from 'typeorm';

/** An identity's right to enter an Application. */
@Entity('memberships')
export class Membership {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') personId!: string;
  @Column('text') applicationId!: string;
  /** A removed one is kept, so that open sign-up does not let the person back in. */
  @Column('text') status!: 'active' | 'removed';
  /**
   * Null for all Environments. Someone who came in by a non-default Environment's sign-up or API key
   * enters only that one, or a test Environment would be a way into production.
   */
  @Column('uuid', { array: true, nullable: true }) environmentIds!: string[] | null;
  @Column('timestamptz') createdAt!: Date;
}
