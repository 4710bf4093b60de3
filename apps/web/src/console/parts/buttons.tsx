import { ActionIcon, Button, Menu } from '@mantine/core';
import { Ellipsis, Plus } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import { useWorkspace, type Permission } from '../workspace.js';

interface PermittedButtonProps {
  /** Without it the button is left out. */
  needs: Permission;
  kind?: 'add' | 'plain' | 'danger';
  /** For a table's row. */
  small?: boolean;
  onClick: () => void;
  children: string;
}

const LOOKS = {
  add: { leftSection: <Plus size={16} /> },
  plain: { variant: 'default' },
  danger: { variant: 'light', color: 'red' },
};

export function PermittedButton({
  needs,
  kind = 'plain',
  small,
  ...props
}: PermittedButtonProps): ReactElement | null {
  return useWorkspace().can(needs) ? (
    <Button size={small ? 'xs' : undefined} miw="max-content" {...LOOKS[kind]} {...props} />
  ) : null;
}

export interface Choice {
  label: string;
  danger?: boolean;
  /** False leaves it out. */
  when?: boolean;
  onClick: () => void;
}

interface ActionMenuProps {
  /** The name of what it acts on. */
  of: string;
  needs: Permission;
  choices: Choice[];
  large?: boolean;
}

export function ActionMenu({ of, needs, choices, large }: ActionMenuProps): ReactElement | null {
  const opener = useRef<HTMLButtonElement>(null);
  const offered = choices.filter(({ when = true }) => when);
  if (!useWorkspace().can(needs) || offered.length === 0) return null;
  return (
    <Menu position="bottom-end" shadow="md" withInitialFocusPlaceholder={false} returnFocus={false}>
      <Menu.Target>
        <ActionIcon
          ref={opener}
          aria-label={`Actions for ${of}`}
          {...(large ? { variant: 'default', size: 36 } : { variant: 'subtle', color: 'gray' })}
        >
          <Ellipsis size={18} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown miw={180}>
        {offered.map(({ label, danger, onClick }) => (
          <Menu.Item
            key={label}
            c={danger ? 'var(--mantine-color-error)' : undefined}
            onClick={() => {
              // The menu would do this a moment later, and take the focus out of a dialog.
              opener.current?.focus();
              onClick();
            }}
          >
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
