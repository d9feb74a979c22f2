import { damagedFile } from '../zip';
import type { CellRange, CellValue, SheetRow } from './sheet-row';
import { openRow, putCell } from './workbook-parts';

/**
 * Gives each row the text of the merged cells that reach down into it, in their first column.
 * What a file keeps beneath a merged cell cannot be seen, and is dropped.
 */
export function* withMergedCells(
  rows: Iterable<SheetRow>,
  ranges: readonly CellRange[],
): Generator<SheetRow> {
  const waiting = ranges.toSorted((a, b) => b.top - a.top);
  let open: { range: CellRange; value: CellValue }[] = [];
  for (const row of rows) {
    if (open.length > 0) open = open.filter(({ range }) => range.bottom >= row.number);
    while (waiting.length > 0 && waiting.at(-1)!.top <= row.number) {
      const range = waiting.pop()!;
      if (range.bottom < row.number) continue;
      const overlaps = open.some(
        (other) => other.range.left <= range.right && range.left <= other.range.right,
      );
      if (overlaps) throw damagedFile();
      open.push({ range, value: range.top === row.number ? valueAt(row, range.left) : [''] });
    }
    if (open.length === 0) {
      yield row;
      continue;
    }
    const seen = openRow(row.number, row.hidden);
    const isCovered = new Uint8Array(row.cells.length);
    for (const { range } of open) isCovered.fill(1, range.left, range.right + 1);
    row.cells.forEach((_, at) => isCovered[at] || putCell(seen, at, valueAt(row, at)));
    const above = open.filter(({ range }) => range.top < row.number);
    for (const { range, value } of open)
      if (range.top === row.number) putCell(seen, range.left, value);
    if (seen.cells.length === 0) continue;
    for (const { range, value } of above) putCell(seen, range.left, value);
    const mergedFromAbove = above.flatMap(({ range, value }) => (value[0] ? [range.left] : []));
    yield { ...seen, share: row.share, mergedFromAbove };
  }
}

function valueAt({ cells, kinds, digits }: SheetRow, column: number): CellValue {
  return [cells[column] ?? '', kinds?.[column], digits?.[column]];
}
