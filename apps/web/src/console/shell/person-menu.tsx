import {
  ActionIcon,
  Avatar,
  Menu,
  useComputedColorScheme,
  useMantineColorScheme,
  VisuallyHidden,
} from '@mantine/core';
import { LogOut, Moon, ShieldCheck, Sun } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { nameOf } from '../parts/wording.js';
import { portal } from '../portal.js';
import { useWorkspace } from '../workspace.js';

export function SchemeToggle(): ReactElement {
  const { setColorScheme } = useMantineColorScheme();
  const other = useComputedColorScheme() === 'dark' ? 'light' : 'dark';
  return (
    <ActionIcon
      variant="subtle"
      color="gray"
      size="lg"
      aria-label={`Use the ${other} theme`}
      onClick={() => {
        setColorScheme(other);
      }}
    >
      {other === 'dark' ? <Moon size={18} /> : <Sun size={18} />}
    </ActionIcon>
  );
}

export function PersonMenu(): ReactElement {
  const { person } = useWorkspace();
  return (
    <Menu position="bottom-end" width={240} shadow="md" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <ActionIcon variant="transparent" size="lg" radius="xl">
          <VisuallyHidden>Your menu</VisuallyHidden>
          <Avatar name={nameOf(person)} color="canopy" size={32} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label style={{ overflowWrap: 'anywhere' }}>{person.email}</Menu.Label>
        <Menu.Item component={Link} to="/console/security" leftSection={<ShieldCheck size={16} />}>
          Your security
        </Menu.Item>
        <Menu.Item leftSection={<LogOut size={16} />} onClick={() => void portal.signOut()}>
          Sign out
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
