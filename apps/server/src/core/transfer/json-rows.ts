import { pipeline, Readable } from 'node:stream';
import Parser from 'stream-json/Parser.js';
import Pick from 'stream-json/filters/Pick.js';
import StreamArray from 'stream-json/streamers/StreamArray.js';
import { codeOf } from '../../platform/errors.js';
import { asJson } from '../social/profile.js';
import { FileProblem, MAX_ROW_LENGTH } from './problems.js';
import type { Row } from './rows.js';

// The keys under which an export has its list of people.
const LISTS = ['users', 'items', 'data'];

function rowOf(where: string, value: unknown): Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
    ? { where, values: Object.entries(value) }
    : { where, problem: 'It is not a valid JSON object' };
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** True if one of the first lines is a whole person, and not a document that lists people. */
export function isJsonLines(head: string): boolean {
  const [first = '', second = ''] = head.trimStart().split(/[\r\n]+/, 2);
  const isPerson = (line: string): boolean => {
    const value = line.startsWith('{') ? asJson(parsed(line)) : {};
    return Object.keys(value).length > 0 && !LISTS.some((key) => Array.isArray(value[key]));
  };
  return isPerson(first) || (first.startsWith('{') && !/[[,]\s*$/.test(first) && isPerson(second));
}

export async function* jsonLinesRows(text: AsyncIterable<string>): AsyncGenerator<Row> {
  let number = 0;
  let rest = '';
  function* rowsOf(lines: string[]): Generator<Row> {
    for (const line of lines) {
      const where = `line ${++number}`;
      if (line.trim() !== '') yield rowOf(where, parsed(line.trim()));
    }
  }

  for await (const piece of text) {
    // A closing CR waits, as its LF may open the next piece.
    const lines = (rest + piece).split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop() ?? '';
    yield* rowsOf(lines);
    if (rest.length > MAX_ROW_LENGTH) throw new FileProblem(`Line ${number + 1} is too long`);
  }
  yield* rowsOf([rest]);
}

/** An array of people, or an object that holds one, as Firebase's and Keycloak's exports do. */
export async function* jsonRows(head: string, text: AsyncIterable<string>): AsyncGenerator<Row> {
  const isArray = head.trimStart().startsWith('[');
  const items = StreamArray.streamArray();
  const pick = Pick.pick({ filter: new RegExp(`^(${LISTS.join('|')})$`), once: true });
  const stages = [
    Readable.from(text),
    Parser.parser({ streamValues: false }),
    ...(isArray ? [] : [pick]),
    items,
  ];
  // A failure on the way destroys the last stage, and the loop below throws it.
  pipeline(stages, () => undefined);

  let count = 0;
  try {
    for await (const { value } of items as AsyncIterable<{ value: unknown }>)
      yield rowOf(`item ${++count}`, value);
  } catch (error) {
    if (error instanceof FileProblem || codeOf(error) !== undefined) throw error;
    throw new FileProblem(`The JSON is malformed or cut off, somewhere after item ${count}`);
  }
  if (count === 0 && !isArray)
    throw new FileProblem(
      'The JSON lists nobody. It must be an array, an object with a "users" array, or one object a line',
    );
}
