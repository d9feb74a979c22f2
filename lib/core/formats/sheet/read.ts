import { withoutInnerGuards } from '../cell-text';
import { FileError, quoted } from '../file-error';
import { FILE_LIMITS } from '../limits';
import { RowScanner, type Separator, SEPARATORS } from '../row-scanner';
import { checkFileSize, startsWith, toUtf8 } from '../text';
import { type FileWarning, Warnings } from '../warnings';
import { keyFinder, type TableLayout } from './header';
import type { SheetRow } from './sheet-row';
import { TableRow } from './table-row';
import { openWorkbook } from './workbook';

export interface Table<Key extends string> {
  readonly columns: ReadonlyMap<Key, number>;
  /** Headings that the layout does not know. */
  readonly ignored: readonly string[];
  readonly warnings: readonly FileWarning[];
  /** Streams the rows under the header, afresh on each call. */
  rows(): Generator<TableRow<Key>>;
}

interface ReadOptions {
  readonly encoding?: string;
  /** A lower limit on a workbook's unpacked bytes. */
  readonly mostUnpacked?: number;
}

/** One way to see the file as rows: a sheet of a workbook, or text split at one separator. */
interface Grid {
  readonly name?: string;
  rows(): Generator<SheetRow>;
}

interface Header<Key extends string> {
  readonly grid: Grid;
  readonly row: SheetRow;
  readonly keys: readonly (Key | undefined)[];
  readonly missing: readonly (readonly Key[])[];
  readonly score: number;
}

const MAX_ROWS_ABOVE_HEADER = 50;

/** Finds a table in a CSV or XLSX file by its headings, whatever the file is called. */
export function readTable<Key extends string>(
  bytes: Uint8Array,
  layout: TableLayout<Key>,
  options: ReadOptions = {},
): Table<Key> {
  const warnings = new Warnings();
  const grids = gridsOf(bytes, warnings, options);
  const headers = grids
    .flatMap((grid) => bestHeader(grid, layout) ?? [])
    .sort((a, b) => b.score - a.score);
  const [header] = headers;
  if (!header) {
    // If it was damage that hid the first row, this throws the cause.
    grids[0]?.rows().next();
    throw new FileError('missing-column', 'The file is empty.');
  }
  const columns = columnsOf(header, layout);

  const sheets = headers.filter(({ grid, missing }) => grid.name && missing.length === 0);
  if (sheets.length > 1) {
    const [first, second] = sheets.map(({ grid }) => quoted(grid.name ?? ''));
    const reason = `The sheets ${first} and ${second} both hold such a table. Keep one in the file.`;
    throw new FileError('duplicate', reason);
  }
  return {
    columns,
    ignored: header.row.cells.filter((heading, column) => heading && !header.keys[column]),
    warnings: warnings.list(),
    rows: () => rowsUnder(header, columns),
  };
}

function gridsOf(bytes: Uint8Array, warnings: Warnings, options: ReadOptions): Grid[] {
  checkFileSize(bytes.length);
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) return openWorkbook(bytes, options.mostUnpacked);
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    const reason = 'This is an old Excel file or has a password. Save it as plain XLSX or CSV.';
    throw new FileError('wrong-format', reason);
  }
  const text = toUtf8(bytes, warnings, options.encoding);
  return SEPARATORS.map((separator) => ({ rows: () => delimitedRows(text, separator) }));
}

function* delimitedRows(text: Uint8Array, separator: Separator): Generator<SheetRow> {
  const scanner = new RowScanner(text, separator);
  while (scanner.next()) {
    if (scanner.filled > FILE_LIMITS.columns) {
      const reason = `There are over ${FILE_LIMITS.columns} columns.`;
      throw new FileError('too-large', reason, scanner.line);
    }
    // Some databases pad what they export with NUL, which PostgreSQL cannot store.
    const cells = scanner.texts().map((cell) => withoutInnerGuards(cell.replaceAll('\0', '')));
    while (cells.at(-1) === '') cells.pop();
    if (cells.length > 0)
      yield { number: scanner.row, share: scanner.position / text.length, cells };
  }
}

function bestHeader<Key extends string>(
  grid: Grid,
  layout: TableLayout<Key>,
): Header<Key> | undefined {
  const keysOf = keyFinder(layout);
  let best: Header<Key> | undefined;
  let seen = 0;
  try {
    for (const row of grid.rows()) {
      const keys = keysOf(row.cells);
      const missing = layout.required.filter((group) => !group.some((key) => keys.includes(key)));
      // Among equals, the right separator leaves none of the others in the headings.
      const clean = row.cells.some((cell) => /[;,\t|"]/.test(cell)) ? 0 : 0.5;
      const score =
        new Set(keys.filter(Boolean)).size + clean - missing.length * FILE_LIMITS.columns;
      if (!best || score > best.score) best = { grid, row, keys, missing, score };
      if (++seen === MAX_ROWS_ABOVE_HEADER) break;
    }
  } catch (error) {
    // A wrong separator can make good text look broken; real damage recurs when the rows are read.
    if (!(error instanceof FileError) || grid.name !== undefined) throw error;
  }
  return best;
}

function columnsOf<Key extends string>(
  { row, keys, missing }: Header<Key>,
  layout: TableLayout<Key>,
): Map<Key, number> {
  if (missing.length > 0) {
    const names = missing[0].slice(0, 3).map((key) => quoted(layout.headings[key][0]));
    const reason = `No column is headed ${names.join(' or ')}. Use the headings of the template.`;
    throw new FileError('missing-column', reason, row.number);
  }
  const columns = new Map<Key, number>();
  keys.forEach((key, column) => {
    if (!key) return;
    const earlier = columns.get(key);
    if (earlier !== undefined) {
      const both = `${quoted(row.cells[earlier])} and ${quoted(row.cells[column])}`;
      throw new FileError('duplicate', `The columns ${both} mean the same. Keep one.`, row.number);
    }
    columns.set(key, column);
  });
  return columns;
}

function* rowsUnder<Key extends string>(
  { grid, row: header }: Header<Key>,
  columns: ReadonlyMap<Key, number>,
): Generator<TableRow<Key>> {
  // A note beside a workbook's table is harmless; in text, an extra cell means shifted columns.
  const width = grid.name === undefined ? header.cells.length : Infinity;
  let count = 0;
  for (const row of grid.rows()) {
    if (row.number <= header.number) continue;
    const repeatsHeader = header.cells.every((heading, column) => heading === row.cells[column]);
    if (repeatsHeader) continue;
    if (++count > FILE_LIMITS.rows) {
      throw new FileError('too-large', `There are over ${FILE_LIMITS.rows} rows.`, row.number);
    }
    yield new TableRow(row, columns, width);
  }
}
