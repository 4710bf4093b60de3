import { CsvError, parse, type Options } from 'csv-parse';
import { parse as parseNow } from 'csv-parse/sync';
import { pipeline, Readable } from 'node:stream';
import { fieldOf, FIREBASE_COLUMNS } from './columns.js';
import { unguardCell } from './csv-cells.js';
import { FileProblem, MAX_ROW_LENGTH } from './problems.js';
import type { Row } from './rows.js';

const DELIMITERS = [',', ';', '\t', '|'];
const TITLE_LINES = 20;

const LENIENT: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
  max_record_size: MAX_ROW_LENGTH,
};

interface Layout {
  delimiter: string;
  columns: string[];
  firstLine: number;
}

function cellsOf(line: string, delimiter: string): string[] {
  try {
    return parseNow(line, { ...LENIENT, delimiter })[0]?.map((cell) => cell.trim()) ?? [];
  } catch {
    return [];
  }
}

/** The header is the first line with an email column. A title or a `sep=` line may stand above it. */
function layoutOf(head: string): Layout {
  const lines = head.split(/\r\n?|\n/, TITLE_LINES);
  for (const [index, line] of lines.entries()) {
    const [best] = DELIMITERS.map((delimiter) => ({ delimiter, columns: cellsOf(line, delimiter) }))
      .filter(({ columns }) => columns.some((column) => fieldOf(column) === 'email'))
      .sort((a, b) => b.columns.length - a.columns.length);
    if (best) return { ...best, firstLine: index + 2 };
  }

  const cells = cellsOf(lines[0] ?? '', ',');
  if (cells.length >= 25 && /^(true|false|)$/i.test(cells[2] ?? ''))
    return { delimiter: ',', columns: FIREBASE_COLUMNS, firstLine: 1 };
  throw new FileProblem(
    `None of the first ${TITLE_LINES} lines is a header with a column named email`,
  );
}

function checkHeader({ columns, firstLine }: Layout): void {
  const twice = columns.find((name, index) => fieldOf(name) && columns.indexOf(name) !== index);
  if (twice) throw new FileProblem(`Line ${firstLine - 1} has the column ${twice} twice`);
}

export async function* csvRows(head: string, text: AsyncIterable<string>): AsyncGenerator<Row> {
  const layout = layoutOf(head);
  checkHeader(layout);
  const { delimiter, columns, firstLine } = layout;
  const emailAt = columns.findIndex((column) => fieldOf(column) === 'email');
  const parser = parse({ ...LENIENT, delimiter, from_line: firstLine });
  // A failure on the way destroys the parser, and the loop below throws it.
  const end = { isLineBreak: false };
  const source = Readable.from(text).on('data', (piece: string) => {
    end.isLineBreak = /[\r\n]/.test(piece.slice(-1));
  });
  pipeline(source, parser, () => undefined);

  let line = firstLine;
  // Excel leaves out empty cells at a row's end, so a short row is suspect only if the file ends in it.
  let short: Row | undefined;
  try {
    for await (const record of parser as AsyncIterable<string[]>) {
      const where = `line ${line}`;
      line += record.join().split(/\r\n?|\n/).length;
      if (short) yield short;
      short = undefined;
      const email = record[emailAt]?.trim() ?? '';
      if (record.every((cell) => cell.trim() === '')) continue;
      // The header again, as in files that were joined.
      if (fieldOf(email) === 'email') {
        if (record.map(fieldOf).join() === columns.map(fieldOf).join()) continue;
        throw new FileProblem(
          `On ${where} is a second header, with other columns. Import each part alone`,
        );
      }
      if (record.some((cell) => cell.startsWith('"') && /[\r\n]/.test(cell))) {
        yield {
          where,
          problem: `A quote is not closed, so nobody up to line ${line - 1} is imported`,
        };
        continue;
      }

      if (record.slice(columns.length).some((cell) => cell.trim() !== '')) {
        yield {
          where,
          problem: `It has ${record.length} cells, and the header has ${columns.length}. Put quotes around a cell that holds "${delimiter}"`,
        };
        continue;
      }
      // Auth0 puts the mark before every text, and Canopy only before what could be a formula.
      const marksAll = email.startsWith("'") && unguardCell(email) === email;
      const cells = record.map((cell) => (marksAll ? cell.replace(/^'/, '') : unguardCell(cell)));
      const row: Row = { where, values: columns.map((name, index) => [name, cells[index]]) };
      if (record.length < columns.length && columns !== FIREBASE_COLUMNS) short = row;
      else yield row;
    }
    if (short)
      yield end.isLineBreak
        ? short
        : { where: short.where, problem: 'The file ends in the middle of this row' };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // The parser's own message quotes the file, which holds hashes.
    throw new FileProblem(
      `The CSV is malformed from about line ${line} on: a quote is not closed, or a row is too long`,
    );
  }
}
