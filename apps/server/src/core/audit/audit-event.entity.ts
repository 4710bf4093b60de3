import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { AuditAction, Category, Outcome, Severity } from './actions.js';

export type ActorType = 'identity' | 'user' | 'api_key' | 'anonymous' | 'system';

@Entity('audit_events')
export class AuditEvent {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid', { nullable: true }) accountId!: string | null;
  @Column('text', { nullable: true }) applicationId!: string | null;
  @Column('uuid', { nullable: true }) environmentId!: string | null;
  @Column('text') actorType!: ActorType;
  @Column('text', { nullable: true }) actorId!: string | null;
  @Column('text', { nullable: true }) actorLabel!: string | null;
  @Column('text') action!: AuditAction;
  @Column('text') category!: Category;
  @Column('text') severity!: Severity;
  @Column('text') outcome!: Outcome;
  @Column('text', { nullable: true }) resourceType!: string | null;
  @Column('text', { nullable: true }) resourceId!: string | null;
  @Column('jsonb') metadata!: object;
  @Column('text', { nullable: true }) ipAddress!: string | null;
  @Column('text', { nullable: true }) userAgent!: string | null;
  /** The request's id, as in the log and the `X-Request-Id` header. */
  @Column('text', { nullable: true }) correlationId!: string | null;
  @Column('timestamptz') createdAt!: Date;
}
