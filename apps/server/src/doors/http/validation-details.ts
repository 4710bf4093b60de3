import type { TSchema } from 'typebox';
import type { TLocalizedValidationError } from 'typebox/error';
import { Pointer } from 'typebox/value';

function join(parent: string, key: string): string {
  return parent ? `${parent}.${key}` : key;
}

/** Turns a schema's complaints into lines that each start with the name of a field. */
export function describeErrors(
  schema: TSchema,
  errors: TLocalizedValidationError[],
  part: string,
): string[] {
  const lines = errors.flatMap((error) => {
    const path = error.instancePath.split('/').slice(1).join('.');
    const field = path || part;
    switch (error.keyword) {
      case 'required':
        return error.params.requiredProperties.map((key) => `${join(path, key)} is required`);
      case 'boolean':
        return `${field} is not a known field`;
      case 'additionalProperties':
        return error.params.additionalProperties.map(
          (key) => `${join(path, key)} is not a known field`,
        );
      case 'type':
        return `${field} must be of type ${[error.params.type].flat().join(' or ')}`;
      case 'enum':
        return `${field} must be one of ${error.params.allowedValues.map(String).join(', ')}`;
      case 'pattern': {
        const expected = Pointer.Get(schema, `${error.schemaPath.slice(1)}/x-expected`);
        return `${field} ${typeof expected === 'string' ? `must be ${expected}` : error.message}`;
      }
      default:
        return `${field} ${error.message}`;
    }
  });
  return [...new Set(lines)];
}
