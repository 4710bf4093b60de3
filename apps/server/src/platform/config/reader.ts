import { OperatorError } from '../operator-error.js';

export type Variables = Record<string, string | undefined>;

/** One kind of value. `parse` gives null for a bad one, and `expected` completes "must be …". */
export interface Format<T> {
  expected: string;
  parse(text: string): T | null;
}

export type Setting<T> = (variables: Variables) => { value: T } | { problem: string };

type Values<Table> = { [Key in keyof Table]: Table[Key] extends Setting<infer T> ? T : never };

// A problem never quotes the value, which may hold a password.
function read<T, Unset>(
  name: string,
  format: Format<T>,
  unset: ReturnType<Setting<Unset>>,
): Setting<T | Unset> {
  return (variables) => {
    const text = variables[name]?.trim();
    if (!text) return unset;
    const value = format.parse(text);
    return value === null ? { problem: `${name} must be ${format.expected}` } : { value };
  };
}

export function required<T>(name: string, format: Format<T>): Setting<T> {
  return read<T, never>(name, format, {
    problem: `${name} is not set. Set it to ${format.expected}`,
  });
}

export function optional<T>(name: string, format: Format<T>): Setting<T | undefined> {
  return read(name, format, { value: undefined });
}

export function withDefault<T>(name: string, format: Format<T>, value: NoInfer<T>): Setting<T> {
  return read(name, format, { value });
}

/** Reads a whole table, so that one failed start names every problem. */
export function readSettings<Table extends Record<string, Setting<unknown>>>(
  table: Table,
  variables: Variables,
): Values<Table> {
  const values: Record<string, unknown> = {};
  const problems: string[] = [];
  for (const [key, setting] of Object.entries(table)) {
    const result = setting(variables);
    if ('problem' in result) problems.push(`  - ${result.problem}`);
    else values[key] = result.value;
  }
  if (problems.length > 0) throw new OperatorError(`Fix these settings:\n${problems.join('\n')}`);
  return values as Values<Table>;
}
