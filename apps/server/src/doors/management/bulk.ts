import type { FastifyReply, FastifySchemaCompiler } from 'fastify';
import Type, { type Static, type TArray, type TObject, type TSchema } from 'typebox';
import type { Core } from '../../core/core.js';
import type { TenantOperator } from '../../core/operators/operator.js';
import { describeUnstorable } from '../../platform/database/storable.js';
import { CanopyError } from '../../platform/errors.js';
import { Enum } from '../http/schemas.js';
import { createCheck, validatorCompiler } from '../http/validation.js';

const ROW_COUNT = { minItems: 1, maxItems: 200 };

type RowResult =
  | { index: number; status: 'success'; code: number; data: unknown }
  | {
      index: number;
      status: 'error';
      code: number;
      input: unknown;
      error: Pick<CanopyError, 'code' | 'message' | 'details'>;
    };

export const BulkHeaders = Type.Object({
  'idempotency-key': Type.Optional(
    Type.String({
      minLength: 1,
      maxLength: 255,
      description: 'Sent again within 24 hours, it gets the first answer',
    }),
  ),
});

function resultSchema(data: TSchema, description: string): TSchema {
  const count = Type.Integer();
  const error = Type.Object({
    code: Type.String(),
    message: Type.String(),
    details: Type.Optional(Type.Array(Type.String())),
  });
  const row = Type.Object({
    index: count,
    status: Enum(['success', 'error']),
    code: Type.Integer({ description: 'The HTTP status that the row would have got alone' }),
    data: Type.Optional(data),
    input: Type.Optional(
      Type.Unknown({ description: 'The row as it was sent, less any password' }),
    ),
    error: Type.Optional(error),
  });
  return Type.Object(
    {
      summary: Type.Object({ total: count, succeeded: count, failed: count }),
      results: Type.Array(row),
    },
    { description },
  );
}

/** Misspelt too: a row may have been refused for exactly that. */
function withoutPassword(row: unknown): unknown {
  if (typeof row !== 'object' || row === null || Array.isArray(row)) return null;
  return Object.fromEntries(Object.entries(row).filter(([name]) => !/pas+w|pwd/i.test(name)));
}

/** A route that makes many things. Each row is checked, and succeeds or fails, on its own. */
export class Bulk<Field extends string, Row extends TSchema> {
  readonly body: TObject<Record<Field, TArray<Row>>>;
  readonly response: Record<200 | 207, TSchema>;
  /** Lets any row through, where the documented schema would refuse the whole request for one. */
  readonly validatorCompiler: FastifySchemaCompiler<TSchema>;
  private readonly checkRow: (row: unknown) => Static<Row>;

  constructor(
    private readonly field: Field,
    row: Row,
    shown: TSchema,
  ) {
    this.body = Type.Object({ [field]: Type.Array(row, ROW_COUNT) } as Record<Field, TArray<Row>>);
    this.response = {
      200: resultSchema(shown, 'Every row succeeded'),
      207: resultSchema(shown, 'Some rows failed'),
    };
    const anyRows = Type.Object({ [field]: Type.Array(Type.Unknown(), ROW_COUNT) });
    this.validatorCompiler = (route) => {
      if (route.httpPart !== 'body') return validatorCompiler(route);
      const validate = validatorCompiler({ ...route, schema: anyRows });
      return (body: Partial<Record<Field, unknown>> | null | undefined) => {
        const rows = body?.[field];
        const result = validate(Array.isArray(rows) ? { [field]: rows.map(() => null) } : body);
        return typeof result === 'object' && 'error' in result ? result : { value: body };
      };
    };
    this.checkRow = createCheck(row, 'row');
  }

  async answer(
    { idempotency }: Core,
    operator: TenantOperator,
    reply: FastifyReply,
    create: (row: Static<Row>) => Promise<unknown>,
  ): Promise<FastifyReply> {
    const { body, headers } = reply.request;
    const rows = (body as Record<Field, unknown[]>)[this.field];
    const once = { action: this.field, key: headers['idempotency-key']?.toString() };
    const { answer: results, replayed } = await idempotency.once(operator, once, () =>
      this.run(rows, create),
    );

    const failed = results.filter(({ status }) => status === 'error').length;
    const summary = { total: results.length, succeeded: results.length - failed, failed };
    if (replayed) reply.header('idempotent-replayed', 'true');
    return reply.status(failed > 0 ? 207 : 200).send({ summary, results });
  }

  /** One after another, so that a bulk request holds one place in the hash queue and not all. */
  private async run(
    rows: unknown[],
    create: (row: Static<Row>) => Promise<unknown>,
  ): Promise<RowResult[]> {
    const results: RowResult[] = [];
    for (const [index, row] of rows.entries()) {
      try {
        results.push({
          index,
          status: 'success',
          code: 201,
          data: await create(this.checkRow(row)),
        });
      } catch (error) {
        if (!(error instanceof CanopyError)) throw error;
        const { status, code, message, details } = error;
        results.push({
          index,
          status: 'error',
          code: status,
          input: describeUnstorable(row) ? null : withoutPassword(row),
          error: { code, message, details },
        });
      }
    }
    return results;
  }
}
