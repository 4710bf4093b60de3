import { Stack } from '@mantine/core';
import type { ReactElement } from 'react';
import { DevicesSection } from './devices-section.js';
import { FactorsSection } from './factors-section.js';
import type { ClientProps } from './own-data.js';
import { PasswordSection } from './password-section.js';
import { SessionsSection } from './sessions-section.js';

export interface SecuritySectionsProps extends ClientProps {
  /** The kind of the person's Directory, for its password rule. */
  directory?: string;
}

/** The signed-in person's password, factors, devices and sessions. Its headings are of level 2. */
export function SecuritySections({
  client,
  directory = 'portal',
}: SecuritySectionsProps): ReactElement {
  return (
    <Stack gap="lg">
      <PasswordSection client={client} directory={directory} />
      <FactorsSection client={client} />
      {directory !== 'portal' && <DevicesSection client={client} />}
      <SessionsSection client={client} />
    </Stack>
  );
}
