import { Type } from 'typebox';
import type { Core } from '../../core/core.js';
import type { Routes } from '../http/routes.js';
import { Items } from '../http/schemas.js';
import { operation } from '../shared/operation.js';
import type { Mounts } from './mounts.js';

const Day = Type.Object({
  date: Type.String({ format: 'date', description: 'In UTC' }),
  sign_ins: Type.Integer(),
  failures: Type.Integer({ description: 'Refused sign-ins and wrong second factors' }),
});

export function statisticsRoutes(app: Routes, { signInCounts }: Core, { api }: Mounts): void {
  const guard = api.guard('audit.view');

  app.get(
    `${api.path}/statistics/sign-ins`,
    {
      schema: {
        ...operation(api, 'CountSignIns', "Count the Environment's sign-ins and failures by day"),
        querystring: Type.Object({
          days: Type.Optional(Type.Integer({ minimum: 1, maximum: 90, default: 14 })),
        }),
        response: { 200: Items(Day, 'Oldest first, up to today') },
      },
      config: { guard },
    },
    async (request) => {
      const days = await signInCounts.byDay(guard.of(request), request.query.days ?? 14);
      return {
        items: days.map(({ date, signIns, failures }) => ({ date, sign_ins: signIns, failures })),
      };
    },
  );
}
