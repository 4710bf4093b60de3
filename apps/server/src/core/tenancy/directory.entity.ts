import { Column, Entity, PrimaryColumn } from 'typeorm';

export type DirectoryKind = 'portal' | 'shared' | 'own';

/** A pool of people, in which an email is unique. */
@Entity('directories')
export class Directory {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') kind!: DirectoryKind;
  /** Null for the portal's, which belongs to the installation. */
  @Column('uuid', { nullable: true }) accountId!: string | null;
}
