import { Compile } from 'typebox/compile';

const validators = new WeakMap();

function validatorOf(schema, { schemas }) {
  if (!validators.has(schema)) {
    const inline = (_key, value) => (value?.$ref ? schemas[value.$ref.split('/').at(-1)] : value);
    validators.set(schema, Compile(JSON.parse(JSON.stringify(schema, inline))));
  }
  return validators.get(schema);
}

/** What is wrong with an answer, or null. A route outside the document has no `responses`. */
export function faultOf({ responses, components }, { status, headers, text, body }) {
  if (status >= 500) return 'a server error';
  if (!responses) return null;

  const promised = responses[status] ?? responses[`${String(status)[0]}XX`];
  if (!promised) return 'a status that the document does not have';
  if (!promised.content) return text === '' ? null : 'a body where the document has none';

  const type = headers['content-type']?.split(';')[0];
  const media = promised.content[type];
  if (!media) return `the type ${type}, which the document does not have`;
  const validator = validatorOf(media.schema, components);
  const value = body === undefined ? text : body;
  if (validator.Check(value)) return null;
  const [{ instancePath, message }] = validator.Errors(value);
  return `a body outside its schema: ${instancePath} ${message}`;
}
