import { Type, type Static } from 'typebox';
import type { Core } from '../../core/core.js';
import type { TenantOperator } from '../../core/operators/operator.js';
import type { Application } from '../../core/tenancy/application.entity.js';
import { invalidInput } from '../../platform/errors.js';
import type { Routes } from '../http/routes.js';
import { Nullable, Timestamp, UrlInput } from '../http/schemas.js';
import type { Mount } from '../management/mounts.js';
import { operation } from '../shared/operation.js';
import { presentTime } from '../shared/times.js';

const OriginsInput = Type.Optional(Type.Array(UrlInput, { maxItems: 100 }));
const JwtConfig = Type.Object({
  accessTokenTtl: Type.String(),
  refreshTokenTtlDays: Type.Integer(),
});
const PauseFields = {
  paused: Type.Boolean(),
  paused_at: Nullable(Timestamp),
  paused_reason: Nullable(Type.String()),
};
const ChangedFields = { message: Type.String(), app_id: Type.String() };
const OriginFields = { allowed_origins: Type.Array(Type.String()) };

const Config = Type.Object(
  {
    id: Type.String(),
    name: Type.String(),
    ...OriginFields,
    jwt_config: JwtConfig,
    ...PauseFields,
    created_at: Timestamp,
    updated_at: Timestamp,
  },
  { description: 'The settings' },
);

function presentConfig(application: Application): Static<typeof Config> {
  return {
    id: application.id,
    name: application.name,
    allowed_origins: application.allowedOrigins,
    jwt_config: {
      accessTokenTtl: application.accessTokenTtl,
      refreshTokenTtlDays: application.refreshTokenDays,
    },
    paused: application.pausedAt !== null,
    paused_at: presentTime(application.pausedAt),
    paused_reason: application.pausedReason,
    created_at: application.createdAt.toISOString(),
    updated_at: application.updatedAt.toISOString(),
  };
}

/** Each route's schema picks its own fields out of this. */
function changed(
  message: string,
  application: Application,
): Static<typeof Config> & { message: string; app_id: string } {
  return { ...presentConfig(application), message, app_id: application.id };
}

export function configRoutes(
  app: Routes,
  { applicationConfig }: Core,
  mount: Mount<TenantOperator>,
): void {
  const path = `${mount.path}/config`;
  const params = mount.params({});
  const view = mount.guard('config.view');
  const manage = mount.guard('config.manage');
  const description = 'Changed';

  app.get(
    path,
    {
      schema: {
        ...operation(mount, 'GetConfig', "Get the Application's settings"),
        params,
        response: { 200: Config },
      },
      config: { guard: view },
    },
    async (request) => presentConfig(view.of(request).tenant.application),
  );

  app.patch(
    `${path}/cors`,
    {
      schema: {
        ...operation(mount, 'SetOrigins', 'Replace the allowed origins'),
        params,
        body: Type.Object({ allowed_origins: OriginsInput, allowedOrigins: OriginsInput }),
        response: { 200: Type.Object({ ...ChangedFields, ...OriginFields }, { description }) },
      },
      config: { guard: manage },
    },
    async (request) => {
      const origins = request.body.allowed_origins ?? request.body.allowedOrigins;
      if (!origins) throw invalidInput('allowed_origins is required');
      const application = await applicationConfig.setOrigins(manage.of(request), origins);
      return changed('Allowed origins updated', application);
    },
  );

  app.patch(
    `${path}/jwt`,
    {
      schema: {
        ...operation(mount, 'SetTokenLifetimes', 'Change the lifetimes of App API tokens'),
        params,
        body: Type.Object({
          accessTokenTtl: Type.Optional(Type.String({ maxLength: 16, examples: ['15m'] })),
          refreshTokenTtlDays: Type.Optional(Type.Integer({ minimum: 1, maximum: 365 })),
        }),
        response: {
          200: Type.Object({ ...ChangedFields, jwt_config: JwtConfig }, { description }),
        },
      },
      config: { guard: manage },
    },
    async (request) => {
      const { accessTokenTtl, refreshTokenTtlDays: refreshTokenDays } = request.body;
      const lifetimes = { accessTokenTtl, refreshTokenDays };
      const application = await applicationConfig.setLifetimes(manage.of(request), lifetimes);
      return changed('Token lifetimes updated', application);
    },
  );

  app.patch(
    `${path}/pause`,
    {
      schema: {
        ...operation(mount, 'SetPaused', 'Pause or resume the Application'),
        description: 'The reason is public: status.json and every 503 show it.',
        params,
        body: Type.Object({
          paused: Type.Boolean(),
          reason: Type.Optional(Type.String({ maxLength: 500 })),
        }),
        response: { 200: Type.Object({ ...ChangedFields, ...PauseFields }, { description }) },
      },
      config: { guard: manage },
    },
    async (request) => {
      const { paused, reason } = request.body;
      const application = await applicationConfig.setPaused(manage.of(request), paused, reason);
      return changed(paused ? 'Application paused' : 'Application resumed', application);
    },
  );
}
