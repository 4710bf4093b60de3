import fc from 'fast-check';
import { runsOf } from './seed.js';
import { awkwardText, awkwardValue, fitting, placesIn } from './values.js';

export const JSON_TYPE = 'application/json';
export const FORM_TYPE = 'application/x-www-form-urlencoded';

// Any route may read these without naming them.
const COMMON_HEADERS = [
  ...['origin', 'cookie', 'user-agent', 'x-forwarded-for', 'authorization', 'accept'],
  ...['content-type', 'idempotency-key', 'x-canopy-session'],
];
const BROKEN_BODIES = [
  ...['', '{', 'null', '[]', '"a"', '1', '{"__proto__":{}}', '{"a":1e999}', '\ufeff{}', '%=%&&='],
  '['.repeat(5000) + ']'.repeat(5000),
];
// Under Node's limit on headers, past which a request reaches no route.
const MAX_TEXT = 6000;

/*
 * An edit is a `path` into a request's parts (`path`, `query`, `header`, `body`, or `raw` for the
 * bytes of the body) and the `value` to put there.
 */
const editOf = (path, values) => values.map((value) => ({ path, value }));

/** Half of a field's values fit its schema, so that they reach the handler. */
function editsOfField([path, schema]) {
  const name = path.findLast((key) => typeof key === 'string');
  return editOf(path, fc.oneof(fitting(schema, name), awkwardValue));
}

function editsOfBytes(mediaTypes) {
  const bytes = fc.oneof(
    fc.constantFrom(...BROKEN_BODIES),
    fc.uint8Array().map((array) => Buffer.from(array)),
    fc.array(fc.array(awkwardText)).map((rows) => rows.map(String).join('\n')),
  );
  const type = fc.constantFrom(JSON_TYPE, FORM_TYPE, ...mediaTypes, ...mediaTypes);
  return editOf(['raw'], fc.record({ bytes, type }));
}

/** The lists of edits to try on a route: some for each field, and some for the request as a whole. */
export function editsFor({ name, method, parameters, content }, scheme) {
  const [[, media] = []] = Object.entries(content);
  const places = [
    ...parameters.map((parameter) => [[parameter.in, parameter.name], parameter.schema]),
    ...(media ? placesIn(media.schema ?? {}, ['body']) : []),
  ];
  const fields = places.map(editsOfField);
  const headers = fc.oneof(...COMMON_HEADERS.map((key) => editOf(['header', key], awkwardText)));
  const bytes = method === 'GET' ? [] : [editsOfBytes(Object.keys(content))];
  const several = fc.array(fc.oneof(headers, ...fields), { minLength: 2, maxLength: 4 });

  const sample = (arbitrary, key, count) =>
    fc.sample(arbitrary, runsOf(`${name} ${scheme} ${key}`, count));
  const singles = [
    ...fields.flatMap((field, index) => sample(field, places[index][0], 3)),
    ...[headers, ...bytes].flatMap((arbitrary, index) => sample(arbitrary, index, 2)),
  ];
  return [...singles.map((edit) => [edit]), ...sample(several, 'several', 2)];
}

function withValue(holder, [key, ...rest], value) {
  if (key === undefined) return value;
  const empty = typeof key === 'number' ? [] : {};
  const copy = Object.assign(empty, typeof holder === 'object' ? holder : undefined);
  return Object.assign(copy, { [key]: withValue(copy[key], rest, value) });
}

const asText = (value) => (typeof value === 'string' ? value : String(JSON.stringify(value)));
const escaped = (value) => encodeURIComponent(asText(value).toWellFormed()).slice(0, MAX_TEXT);

/** An array repeats its name. */
function formOf(fields) {
  return Object.entries(fields ?? {})
    .filter(([, value]) => value !== undefined)
    .flatMap(([name, value]) => [value].flat().map((item) => `${escaped(name)}=${escaped(item)}`))
    .join('&');
}

/** A lone % stays, as a broken escape. Nothing is left that would lead to another route. */
function segmentOf(value) {
  return value === '%' ? value : escaped(value).replace(/^\.{0,2}$/, '-');
}

/** What `fetch` agrees to send. */
function headerOf(value) {
  if (value === undefined) return undefined;
  const bytes = Buffer.from(asText(value)).toString('latin1');
  return bytes.replace(/[^ -~\x80-\xff]/g, '').slice(0, 1000);
}

function bodyOf({ raw, body }, [type = JSON_TYPE]) {
  if (raw) return raw;
  if (body === undefined) return {};
  if (type === JSON_TYPE) return { type, bytes: JSON.stringify(body) };
  return { type, bytes: type === FORM_TYPE ? formOf(body) : asText(body) };
}

/** Gives the arguments of `Client.request`. */
export function encode(route, base, edits) {
  const parts = edits.reduce((request, { path, value }) => withValue(request, path, value), base);
  const path = route.path.replace(/\{(\w+)\}/g, (_, name) => segmentOf(parts.path[name]));
  const query = formOf(parts.query).slice(0, 2 * MAX_TEXT);
  const { type, bytes } = bodyOf(parts, Object.keys(route.content));
  const own = Object.entries(parts.header ?? {}).map(([name, value]) => [name, headerOf(value)]);
  const headers = { 'content-type': type, ...Object.fromEntries(own) };
  return [route.method, query ? `${path}?${query}` : path, bytes, { headers }];
}
