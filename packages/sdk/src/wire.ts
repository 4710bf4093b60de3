import type { components, operations, paths } from './generated/api.js';

export type Operation = keyof operations;

type JsonOf<T> = T extends { content: { 'application/json': infer Json } } ? Json : undefined;
type Responses<Op extends Operation> = operations[Op]['responses'];

/** A body less its `{data}` envelope, if it has one. */
export type Unwrapped<Json> = Json extends { data: infer Data } ? Data : Json;

/** The JSON body that an operation takes. */
export type BodyOf<Op extends Operation> = JsonOf<NonNullable<operations[Op]['requestBody']>>;

/** The query that an operation takes. */
export type QueryOf<Op extends Operation> = NonNullable<operations[Op]['parameters']['query']>;

/** The JSON body of an operation's success, as it is on the wire. */
export type ResponseOf<Op extends Operation> = JsonOf<
  Responses<Op>[keyof Responses<Op> & (200 | 201 | 202 | 204 | 207)]
>;

/** What an operation gives when it succeeds. */
export type ResultOf<Op extends Operation> = Unwrapped<ResponseOf<Op>>;

/** One element of an operation's list. */
export type ItemOf<Op extends Operation> =
  ResultOf<Op> extends { items: (infer Item)[] } ? Item : never;

/** An operation less the `app_id` of its path, which a client has in its base URL. */
type InApplication<Op> = Op extends { parameters: { path: infer Path extends { app_id: string } } }
  ? Omit<Op, 'parameters'> & {
      parameters: Omit<Op['parameters'], 'path'> &
        (keyof Path extends 'app_id' ? { path?: never } : { path: Omit<Path, 'app_id'> });
    }
  : Op;

/** The routes under a prefix, by the rest of their paths. */
export type Under<Prefix extends string> = {
  [
    Path in keyof paths as Path extends `${Prefix}${infer Rest}` ? Rest : never
  ]: Prefix extends `${string}{app_id}`
    ? { [Method in keyof paths[Path]]: InApplication<paths[Path][Method]> }
    : paths[Path];
};

export type ErrorEnvelope = components['schemas']['Error'];
export type FlatError = components['schemas']['FlatError'];
export type CodedError = components['schemas']['CodedError'];
