import type { Core } from '../../core/core.js';
import type { Routes } from '../http/routes.js';
import type { MfaDoor } from '../shared/cookie-door.js';
import { challengeRoutes } from './challenge-routes.js';
import { enrolmentRoutes } from './enrolment-routes.js';
import { factorRoutes, trustedDeviceRoutes } from './factor-routes.js';
import { stepUpRoutes } from './step-up-routes.js';

/** The MFA routes, under `/mfa` of whichever door mounts them. */
export async function mountMfa(app: Routes, core: Core, parent: MfaDoor): Promise<void> {
  const door = { ...parent, tag: `${parent.tag}: MFA` };
  await app.register(
    async (routes: Routes) => {
      for (const add of [
        challengeRoutes,
        enrolmentRoutes,
        stepUpRoutes,
        factorRoutes,
        trustedDeviceRoutes,
      ])
        add(routes, core, door);
    },
    { prefix: '/mfa' },
  );
}
