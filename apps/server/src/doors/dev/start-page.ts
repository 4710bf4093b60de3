import type { Core } from '../../core/core.js';
import { DEMO, holdsDemo } from '../../core/demo/demo.js';
import { Account } from '../../core/tenancy/account.entity.js';
import type { Routes } from '../http/routes.js';
import type { WebPages } from '../pages/web-pages.js';
import { presentApplicationOf } from '../shared/people.js';
import { localOnly } from './guard.js';

/** What the start page offers to try. Null if the database holds no demo. */
async function demoFacts({ db, tenancy }: Core): Promise<object | null> {
  const account = (await holdsDemo(db))
    ? await db.manager.findOneBy(Account, { slug: DEMO.accountSlug })
    : null;
  if (!account) return null;
  const tenants = await tenancy.find({ accountIds: [account.id] });
  return { ...DEMO, applications: tenants.map(presentApplicationOf) };
}

export function startPageRoute(app: Routes, core: Core, pages: WebPages): void {
  app.get(
    '/',
    { schema: { hide: true }, config: { guard: localOnly(core.settings.publicUrl) } },
    async (_request, reply) => pages.send(reply, { dev: { demo: await demoFacts(core) } }),
  );
}
