import type { FastifySchemaCompiler } from 'fastify';
import Type, { type TSchema } from 'typebox';
import { Compile, type Validator } from 'typebox/compile';
import { invalidInput } from '../../platform/errors.js';
import { describeErrors, describeUnstorable } from './validation-details.js';

/** A query holds only text. Unlike TypeBox's own conversion, this takes neither "1.5" nor "" for an integer. */
function convertQuery(schema: TSchema, query: object): object {
  const converted: Record<string, unknown> = { ...query };
  for (const [name, field] of Object.entries(Type.IsObject(schema) ? schema.properties : {})) {
    const text = converted[name];
    if (Type.IsInteger(field) && typeof text === 'string' && /^-?\d{1,15}$/.test(text))
      converted[name] = Number(text);
    if (Type.IsBoolean(field) && (text === 'true' || text === 'false'))
      converted[name] = text === 'true';
  }
  return converted;
}

/** Checks a part of a request against its schema. A body is never coerced: 123 is not a password. */
export const validatorCompiler: FastifySchemaCompiler<TSchema> = ({
  schema,
  httpPart = 'body',
}) => {
  // Compiled on first use, to keep the start short.
  let validator: Validator | undefined;

  return (input: unknown) => {
    validator ??= Compile(schema);
    const given = input ?? {};
    const value = httpPart === 'querystring' ? convertQuery(schema, given) : given;
    const unstorable = describeUnstorable(value);
    if (unstorable) return { error: invalidInput(unstorable) };
    if (validator.Check(value)) return { value };
    return { error: invalidInput(...describeErrors(schema, validator.Errors(value), httpPart)) };
  };
};
