export const ROLES = ['owner', 'admin', 'viewer'] as const;
export type Role = (typeof ROLES)[number];

const VIEWER = [
  'identity.view',
  'api_key.view',
  'audit.view',
  'config.view',
  'member.view',
] as const;
const ADMIN = [
  ...VIEWER,
  'identity.manage',
  'directory.manage',
  'api_key.manage',
  'config.manage',
  'application.manage',
  'member.manage',
] as const;
const OWNER = [...ADMIN, 'account.manage'] as const;

export type Permission = (typeof OWNER)[number];

export const PERMISSIONS: Record<Role, readonly Permission[]> = {
  owner: OWNER,
  admin: ADMIN,
  viewer: VIEWER,
};
