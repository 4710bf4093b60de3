import type { FastifySchemaCompiler } from 'fastify';
import Type, { type Static, type TSchema } from 'typebox';
import { Compile, type Validator } from 'typebox/compile';
import { Check } from 'typebox/value';
import { describeUnstorable } from '../../platform/database/storable.js';
import { invalidInput } from '../../platform/errors.js';
import { describeErrors } from './validation-details.js';

/**
 * An optional field that has no use for null may be sent as null, or in a query left empty, and is then
 * left out. A query holds only text, so its numbers and flags are read, but "1.5" is no integer.
 */
function prepare(schema: TSchema, input: unknown, isQuery: boolean): unknown {
  if (!Type.IsObject(schema) || typeof input !== 'object' || input === null || Array.isArray(input))
    return input;
  const entries = Object.entries(input).flatMap(
    ([name, value]: [string, unknown]): [string, unknown][] => {
      const field = Object.hasOwn(schema.properties, name) ? schema.properties[name] : undefined;
      if (!field) return [[name, value]];
      if (
        Type.IsOptional(field) &&
        (isQuery ? value === '' : value === null && !Check(field, null))
      )
        return [];
      return [[name, isQuery && typeof value === 'string' ? fromText(field, value) : value]];
    },
  );
  return Object.fromEntries(entries);
}

function fromText(field: TSchema, text: string): unknown {
  if (Type.IsInteger(field) && /^-?\d{1,15}$/.test(text)) return Number(text);
  return Type.IsBoolean(field) && (text === 'true' || text === 'false') ? text === 'true' : text;
}

/** Gives the value if it fits the schema, and throws a 400 that names each field if not. A body is never coerced. */
export function createCheck<Schema extends TSchema>(
  schema: Schema,
  part: string,
): (input: unknown) => Static<Schema> {
  // Compiled on first use, to keep the start short.
  let validator: Validator | undefined;

  return (input) => {
    validator ??= Compile(schema);
    const value = prepare(schema, input ?? {}, part === 'querystring');
    const unstorable = describeUnstorable(value);
    if (unstorable) throw invalidInput(unstorable);
    if (!validator.Check(value))
      throw invalidInput(...describeErrors(schema, validator.Errors(value), part));
    return value as Static<Schema>;
  };
}

export const validatorCompiler: FastifySchemaCompiler<TSchema> = ({
  schema,
  httpPart = 'body',
}) => {
  const check = createCheck(schema, httpPart);
  return (input: unknown) => {
    try {
      return { value: check(input) };
    } catch (error) {
      return { error: error as Error };
    }
  };
};
