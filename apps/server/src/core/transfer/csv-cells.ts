// What a spreadsheet would take for a formula, and the mark itself, so that it can be taken off again.
const RISKY = /^(\s*[=+\-@＝＋－＠]|['\t\r\n])/;

export function guardCell(text: string): string {
  return RISKY.test(text) ? `'${text}` : text;
}

export function unguardCell(cell: string): string {
  return cell.startsWith("'") && RISKY.test(cell.slice(1)) ? cell.slice(1) : cell;
}
