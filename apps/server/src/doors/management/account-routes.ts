import Type, { type Static } from 'typebox';
import type { Core } from '../../core/core.js';
import type { Account } from '../../core/tenancy/account.entity.js';
import type { Routes } from '../http/routes.js';
import { Data, Exact, Name, Nullable, UrlInput } from '../http/schemas.js';
import { operation } from '../shared/operation.js';
import type { Mounts } from './mounts.js';
import { IfMatch, presentVersion, tagged, VersionFields, versionOf } from './versions.js';

const AccountView = Type.Object({
  id: Type.String(),
  name: Type.String(),
  slug: Type.String(),
  settings: Type.Object({ link_base_url: Nullable(Type.String()) }),
  ...VersionFields,
});

function present(account: Account): Static<typeof AccountView> {
  const { id, name, slug, linkBaseUrl } = account;
  return { id, name, slug, settings: { link_base_url: linkBaseUrl }, ...presentVersion(account) };
}

export function accountRoutes(
  app: Routes,
  { accountAdmin }: Core,
  { account: mount }: Mounts,
): void {
  const [view, manage] = [mount.guard('config.view'), mount.guard('account.manage')];
  const response = { 200: Data(AccountView, 'The Account') };

  app.get(
    mount.path,
    {
      schema: { ...operation(mount, 'Get', 'Get the Account'), response },
      config: { guard: view },
    },
    async (request, reply) => tagged(reply, present(view.of(request).account)),
  );

  app.patch(
    mount.path,
    {
      schema: {
        ...operation(mount, 'Update', 'Change the Account'),
        headers: IfMatch,
        body: Exact({
          name: Type.Optional(Name),
          link_base_url: Type.Optional(Nullable(UrlInput)),
        }),
        response,
      },
      config: { guard: manage },
    },
    async (request, reply) => {
      const { name, link_base_url: linkBaseUrl } = request.body;
      return tagged(
        reply,
        present(
          await accountAdmin.update(manage.of(request), {
            name,
            linkBaseUrl,
            ...versionOf(request.headers),
          }),
        ),
      );
    },
  );
}
