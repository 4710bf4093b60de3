import { Type, type TObject, type TSchema } from 'typebox';
import type { Routes } from '../http/routes.js';

function isEnvelope(schema: unknown): schema is TObject<{ data: TSchema }> {
  return Type.IsObject(schema) && 'data' in schema.properties;
}

function unwrap(schema: unknown): unknown {
  if (!isEnvelope(schema)) return schema;
  const { description } = schema as { description?: string };
  return { ...schema.properties.data, description };
}

/** Takes the `{data}` envelope off the routes that this door shares with the others. */
export function answerWithBareJson(app: Routes): void {
  app.addHook('onRoute', (route) => {
    const responses = Object.entries((route.schema?.response ?? {}) as Record<string, unknown>);
    const response = Object.fromEntries(responses.map(([status, one]) => [status, unwrap(one)]));
    route.schema = { ...route.schema, response };
  });
  app.addHook('preSerialization', async (_request, _reply, payload) =>
    typeof payload === 'object' && payload !== null && 'data' in payload ? payload.data : payload,
  );
}
