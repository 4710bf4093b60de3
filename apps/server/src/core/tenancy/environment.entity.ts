import { Column, Entity, PrimaryColumn, type ValueTransformer } from 'typeorm';
import { DEFAULT_SETTINGS, type EnvironmentSettings } from './environment-settings.js';

const overDefaults: ValueTransformer = {
  from: (stored: Partial<EnvironmentSettings>) => ({ ...DEFAULT_SETTINGS, ...stored }),
  to: (settings: EnvironmentSettings) => settings,
};

@Entity('environments')
export class Environment {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') applicationId!: string;
  @Column('text') name!: string;
  @Column('text') slug!: string;
  @Column('boolean') isDefault!: boolean;
  @Column('jsonb', { transformer: overDefaults }) settings!: EnvironmentSettings;
  @Column('integer') version!: number;
  @Column('timestamptz') createdAt!: Date;
  @Column('timestamptz') updatedAt!: Date;
}
