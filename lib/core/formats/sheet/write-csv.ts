import { delimitedCell } from '../cell-text';
import { cellText, type Cell } from './sheet';

/** One line of CSV with its line end, for output that is streamed. */
export function csvLine(cells: readonly Cell[]): string {
  return `${cells.map((cell) => delimitedCell(cellText(cell), ',')).join(',')}\r\n`;
}

/** With a byte-order mark, without which Excel does not read UTF-8. */
export function writeCsv(rows: Iterable<readonly Cell[]>): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(`\ufeff${Array.from(rows, csvLine).join('')}`);
}
