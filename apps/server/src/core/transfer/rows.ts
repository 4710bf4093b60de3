import { csvRows } from './csv-rows.js';
import { decode, type Chunks } from './decode.js';
import { isJsonLines, jsonLinesRows, jsonRows } from './json-rows.js';
import { FileProblem } from './problems.js';

/** One person as a file has them. `where` is such as "line 7". */
export type Row =
  | { where: string; values: [column: string, value: unknown][] }
  | { where: string; problem: string };

/** The rows of a CSV, JSON or JSON Lines file. Its content says which, never its name. */
export async function* readRows(chunks: Chunks, encoding?: string): AsyncGenerator<Row> {
  const pieces = decode(chunks, encoding);
  const first = await pieces.next();
  const head = first.done ? '' : first.value;
  if (head.trim() === '') throw new FileProblem('The file is empty');

  async function* text(): AsyncGenerator<string> {
    yield head;
    yield* pieces;
  }
  if (/^\s*(\/\/|\/\*|#|```).*\s+[[{]/.test(head.slice(0, 512)))
    throw new FileProblem('A comment or a Markdown fence stands before the JSON. Remove it');
  if (!/^\s*[[{]/.test(head)) yield* csvRows(head, text());
  else yield* isJsonLines(head) ? jsonLinesRows(text()) : jsonRows(head, text());
}
