import Type, {
  type TArray,
  type TObject,
  type TProperties,
  type TSchema,
  type TSchemaOptions,
  type TUnsafe,
  type Static,
} from 'typebox';

export function Enum<const T extends string>(
  values: readonly T[],
  options: TSchemaOptions = {},
): TUnsafe<T> {
  return Type.Unsafe<T>({ type: 'string', enum: values, ...options });
}

/** As one schema with two types, so that a wrong value gets one message and not one for each branch. */
export function Nullable<T extends TSchema & { type?: unknown }>(
  schema: T,
): TUnsafe<Static<T> | null> {
  const values =
    'enum' in schema && Array.isArray(schema.enum)
      ? { enum: [...(schema.enum as unknown[]), null] }
      : {};
  return Type.Unsafe<Static<T> | null>({ ...schema, ...values, type: [schema.type, 'null'] });
}

/** The envelope of one resource. */
export function Data<T extends TSchema>(schema: T, description: string): TObject<{ data: T }> {
  return Type.Object({ data: schema }, { description });
}

export function Items<T extends TSchema>(
  schema: T,
  description: string,
): TObject<{ items: TArray<T> }> {
  return Type.Object({ items: Type.Array(schema) }, { description });
}

/** A body in which an unknown field is refused, where ignoring a misspelt one would lose a change. */
export function Exact<T extends TProperties>(properties: T): TObject<T> {
  return Type.Object(properties, { additionalProperties: false });
}

export const Timestamp = Type.String({ format: 'date-time' });

export const Slug = Type.String({
  pattern: '^[a-z0-9]+(-+[a-z0-9]+)*$',
  maxLength: 63,
  'x-expected': 'lower-case letters and digits, with dashes between them',
});

/** The core normalises and checks emails and passwords. These only bound their size. */
export const EmailInput = Type.String({ maxLength: 508, examples: ['alex@acme.com'] });
export const PasswordInput = Type.String({
  maxLength: 1024,
  examples: ['correct horse battery staple'],
});

export const PersonName = Type.String({
  maxLength: 100,
  pattern: '^\\P{Cc}*$',
  'x-expected': 'one line of text',
});

/** Of an Account, an Application, an Environment or a key. */
export const Name = Type.With(PersonName, {
  pattern: '^(?=.*\\S)\\P{Cc}+$',
  'x-expected': 'one line of text, and not blank',
});

export const TokenInput = Type.String({ minLength: 1, maxLength: 512 });
export const UrlInput = Type.String({ maxLength: 512 });
export const JsonObject = Type.Unsafe<Record<string, unknown>>({
  type: 'object',
  additionalProperties: true,
});

export const IdInput = Type.String({ minLength: 1, maxLength: 64 });
export const IdParams = Type.Object({ id: Type.String() });

export const Message = Data(Type.Object({ message: Type.String() }), 'Done');
export const NoContent = Type.Null({ description: 'Done' });
