import fastJson, { type Schema } from 'fast-json-stringify';
import type { FastifySerializerCompiler } from 'fastify';

/** Fastify's own serializer, compiled on a route's first answer. Compiling them all would double the start. */
export const serializerCompiler: FastifySerializerCompiler<Schema> = ({ schema }) => {
  let stringify: ((data: unknown) => string) | undefined;
  return (data: unknown) => (stringify ??= fastJson(schema))(data);
};
