import { Type } from 'typebox';
import type { Core } from '../../core/core.js';
import { demand } from '../../core/operators/operator.js';
import { demandWholeApplication } from '../../core/tenancy/application-config.js';
import type { RowReport } from '../../core/transfer/admission.js';
import { CanopyError, codeOf } from '../../platform/errors.js';
import type { Routes } from '../http/routes.js';
import { Data, Enum, Nullable } from '../http/schemas.js';
import { operation } from '../shared/operation.js';
import type { Mounts } from './mounts.js';

const MAX_FILE_BYTES = 20 * 1024 * 1024;
const MAX_REPORTED_ROWS = 1000;

const Query = Type.Partial(
  Type.Object({
    dry_run: Type.Boolean(),
    encoding: Type.String({
      maxLength: 32,
      description: 'For a file that is not Unicode',
      examples: ['windows-1252'],
    }),
    firebase_salt_separator: Type.String({ maxLength: 64, default: 'Bw==' }),
    firebase_rounds: Type.Integer({ minimum: 1, maximum: 8, default: 8 }),
    firebase_mem_cost: Type.Integer({ minimum: 1, maximum: 14, default: 14 }),
  }),
);

const Report = Type.Object({
  dry_run: Type.Boolean(),
  created: Type.Integer(),
  existing: Type.Integer(),
  joined: Type.Integer({ description: 'Those of `existing` who became members' }),
  failed: Type.Integer(),
  unknown_columns: Type.Array(Type.String()),
  stopped: Nullable(Type.String({ description: 'Why the rest of the file could not be read' })),
  rows: Type.Array(
    Type.Object({
      where: Type.String(),
      email: Nullable(Type.String()),
      outcome: Enum(['created', 'existing', 'failed']),
      message: Nullable(Type.String()),
    }),
    { description: `The first ${MAX_REPORTED_ROWS} that failed or have a note` },
  ),
});

export async function importRoutes(
  app: Routes,
  { importer }: Core,
  { api }: Mounts,
): Promise<void> {
  const guard = api.guard('identity.manage');

  await app.register(async (routes: Routes) => {
    routes.removeAllContentTypeParsers();
    routes.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => {
      done(null, body);
    });

    routes.post(
      `${api.path}/identities/import`,
      {
        bodyLimit: MAX_FILE_BYTES,
        schema: {
          ...operation(api, 'ImportIdentities', 'Import people from a file'),
          description:
            'The body is a CSV, JSON or JSON Lines file of at most 20 MiB. It needs `directory.manage` too.',
          querystring: Query,
          // In a header, because proxies log queries.
          headers: Type.Object({
            'x-firebase-signer-key': Type.Optional(Type.String({ maxLength: 128 })),
          }),
          response: { 200: Data(Report, 'What became of the rows') },
        },
        config: { guard },
        errorHandler(error) {
          throw codeOf(error) === 'FST_ERR_CTP_BODY_TOO_LARGE'
            ? new CanopyError('request.too_large', {
                message: 'The file is larger than 20 MiB. Use `canopy import`',
              })
            : error;
        },
      },
      async (request) => {
        const operator = guard.of(request);
        demand(operator, 'directory.manage');
        demandWholeApplication(operator);

        const { query, headers, body } = request;
        const { dry_run: dryRun = false, encoding } = query;
        const signerKey = headers['x-firebase-signer-key'];
        const {
          firebase_salt_separator: saltSeparator = 'Bw==',
          firebase_rounds: rounds = 8,
          firebase_mem_cost: memoryCost = 14,
        } = query;
        const rows: RowReport[] = [];
        const { unknownColumns, ...summary } = await importer.run(
          operator,
          Buffer.isBuffer(body) ? [body] : [],
          {
            dryRun,
            encoding,
            firebase:
              signerKey === undefined
                ? undefined
                : { signerKey, saltSeparator, rounds, memoryCost },
            onRow(row) {
              if (row.message !== null && rows.length < MAX_REPORTED_ROWS) rows.push(row);
            },
          },
        );
        if (summary.stopped !== null && summary.created + summary.existing + summary.failed === 0)
          throw new CanopyError('request.malformed', { message: summary.stopped });
        return { data: { ...summary, dry_run: dryRun, unknown_columns: unknownColumns, rows } };
      },
    );
  });
}
