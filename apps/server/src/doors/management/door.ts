import type { Core } from '../../core/core.js';
import type { Routes } from '../http/routes.js';
import { accountRoutes } from './account-routes.js';
import { apiKeyRoutes } from './api-key-routes.js';
import { applicationMemberRoutes } from './application-member-routes.js';
import { applicationRoutes } from './application-routes.js';
import { auditRoutes } from './audit-routes.js';
import { credentialRoutes } from './credential-routes.js';
import { directoryRoutes } from './directory-routes.js';
import { environmentRoutes } from './environment-routes.js';
import { identityRoutes } from './identity-routes.js';
import { importRoutes } from './import-routes.js';
import { identityInviteRoutes, memberInviteRoutes } from './invite-routes.js';
import { mailRoutes } from './mail-routes.js';
import { memberRoutes } from './member-routes.js';
import { mfaRoutes } from './mfa-routes.js';
import { createMounts } from './mounts.js';
import { oauthClientRoutes } from './oauth-client-routes.js';
import { statisticsRoutes } from './statistics-routes.js';

/** Management: an Account under /portal/v1 for its members, and an Application under /api/v1 for keys too. */
export async function managementDoor(app: Routes, core: Core): Promise<void> {
  await app.register(async (routes: Routes) => {
    const mounts = createMounts(routes, core);

    accountRoutes(routes, core, mounts);
    applicationRoutes(routes, core, mounts);
    environmentRoutes(routes, core, mounts);
    apiKeyRoutes(routes, core, mounts.environment);
    oauthClientRoutes(routes, core, mounts);
    identityRoutes(routes, core, mounts.account);
    directoryRoutes(routes, core, mounts);
    memberRoutes(routes, core, mounts);
    memberInviteRoutes(routes, core, mounts);

    identityRoutes(routes, core, mounts.api);
    applicationMemberRoutes(routes, core, mounts);
    await importRoutes(routes, core, mounts);
    credentialRoutes(routes, core, mounts);
    mfaRoutes(routes, core, mounts);
    identityInviteRoutes(routes, core, mounts);
    apiKeyRoutes(routes, core, mounts.api);
    auditRoutes(routes, core, mounts);
    statisticsRoutes(routes, core, mounts);
    mailRoutes(routes, core, mounts);
  });
}
