import { FileError, quoted } from '../file-error';
import { FILE_LIMITS } from '../limits';
import { type FileWarning, Warnings } from '../warnings';
import { columnName } from './cell-name';
import { type FileOptions, gridsOf } from './grids';
import { keyFinder, type TableLayout } from './header';
import { withMergedCells } from './merged-cells';
import { type Grid, MAX_ROWS_ABOVE_HEADER, type SheetRow } from './sheet-row';
import { TableRow } from './table-row';

/** What a person has settled about a file that does not speak for itself. */
export interface Reading {
  /** 0 if the file has no headings. */
  readonly headerRow?: number;
  /** What each column holds, in place of its heading. Anything but a key leaves it unused. */
  readonly columns?: readonly string[];
  /** Until this is settled, each hidden row is a problem. */
  readonly hiddenRows?: 'include' | 'skip';
}

/** How a file's columns were understood, for a person to correct. */
export interface Outline {
  readonly headerRow: number;
  readonly columns: readonly { readonly heading: string; readonly key?: string }[];
}

/** The headings lack a column, or have one twice. */
export class ColumnsError extends FileError {
  constructor(
    code: 'missing-column' | 'duplicate',
    reason: string,
    readonly outline: Outline,
  ) {
    super(code, reason, outline.headerRow || undefined);
  }
}

export interface TableFacts<Key extends string> {
  readonly columns: ReadonlyMap<Key, number>;
  readonly outline: Outline;
  /** Cells beyond this many are a problem. */
  readonly width: number;
  /** These two are complete once the rows have been read. */
  readonly warnings: readonly FileWarning[];
  readonly hiddenRows: number;
}

export interface Table<Key extends string> extends TableFacts<Key> {
  /** Streams the rows under the header, afresh on each call. */
  rows(): Generator<TableRow<Key>>;
}

export type ReadOptions = FileOptions & Reading;

interface Header<Key extends string> {
  readonly grid: Grid;
  readonly row: SheetRow;
  readonly keys: readonly (Key | undefined)[];
}

interface Candidate<Key extends string> extends Header<Key> {
  readonly isComplete: boolean;
  readonly score: number;
}

/** Finds a table in a CSV file or a workbook by its headings, whatever the file is called. */
export function readTable<Key extends string>(
  bytes: Uint8Array,
  layout: TableLayout<Key>,
  options: ReadOptions = {},
): Table<Key> {
  const warnings = new Warnings();
  const found = findHeader(gridsOf(bytes, warnings, options), layout);
  const header = asSettled(found, layout, options);
  const { grid, row, keys } = header;
  const outline = {
    headerRow: row.number,
    columns: row.cells.map((heading, column) => ({ heading, key: keys[column] })),
  };
  const columns = columnsOf(header, layout, outline);
  // A note beside a workbook's table is harmless; in text, an extra cell means shifted columns.
  const width = grid.name === undefined ? row.cells.length : Infinity;
  let [hiddenRows, lastRow] = [0, 0];

  return {
    columns,
    outline,
    width,
    get hiddenRows() {
      return hiddenRows;
    },
    get warnings() {
      const message = `The sheet ends in row ${lastRow}, the last that its format has, so rows may be missing. Export the data as CSV.`;
      return [
        ...warnings.list(),
        ...(lastRow === grid.capacity ? [{ code: 'count-mismatch' as const, message }] : []),
      ];
    },
    *rows() {
      hiddenRows = 0;
      for (const row of rowsUnder(header)) {
        lastRow = row.number;
        if (row.hidden) hiddenRows++;
        if (!row.hidden || !options.hiddenRows) yield new TableRow(row, columns, width);
        else if (options.hiddenRows === 'include') {
          yield new TableRow({ ...row, hidden: false }, columns, width);
        }
      }
    },
  };
}

function findHeader<Key extends string>(grids: Grid[], layout: TableLayout<Key>): Header<Key> {
  const headers = grids
    .flatMap((grid) => bestHeader(grid, layout) ?? [])
    .sort((a, b) => b.score - a.score);
  if (headers.length === 0) {
    // If it was damage that hid the first row, this throws the cause.
    grids[0]?.rows()[Symbol.iterator]().next();
    throw new FileError('missing-column', 'The file is empty.');
  }
  const sheets = headers.filter(({ grid, isComplete }) => grid.name && isComplete);
  if (sheets.length > 1) {
    const [first, second] = sheets.map(({ grid }) => quoted(grid.name ?? ''));
    const reason = `The sheets ${first} and ${second} both hold such a table. Keep one in the file.`;
    throw new FileError('duplicate', reason);
  }
  return headers[0];
}

function* firstRowsOf(grid: Grid): Generator<SheetRow> {
  let seen = 0;
  for (const row of grid.firstRows ?? grid.rows()) {
    yield row;
    if (++seen === MAX_ROWS_ABOVE_HEADER) return;
  }
}

const missingFrom = <Key extends string>(
  keys: readonly (Key | undefined)[],
  { required }: TableLayout<Key>,
): (readonly Key[])[] => required.filter((group) => !group.some((key) => keys.includes(key)));

function bestHeader<Key extends string>(
  grid: Grid,
  layout: TableLayout<Key>,
): Candidate<Key> | undefined {
  const keysOf = keyFinder(layout);
  let best: Candidate<Key> | undefined;
  try {
    for (const row of firstRowsOf(grid)) {
      const keys = keysOf(row.cells);
      const missing = missingFrom(keys, layout).length;
      // Among equals, the right separator leaves none of the others in the headings.
      const clean = row.cells.some((cell) => /[;,\t|"]/.test(cell)) ? 0 : 0.5;
      // Unknown headings are still likelier to be a row of several cells than a title.
      const filled = missing ? Math.min(row.cells.filter(Boolean).length, 3) : 3;
      const known = new Set(keys.filter(Boolean)).size;
      const score = known + clean + filled * 0.3 - missing * FILE_LIMITS.columns;
      if (!best || score > best.score) best = { grid, row, keys, isComplete: !missing, score };
    }
  } catch (error) {
    // A wrong separator can make good text look broken; real damage recurs when the rows are read.
    if (!(error instanceof FileError) || grid.name !== undefined) throw error;
  }
  return best;
}

/** The header with a person's corrections. Columns without a heading get an empty one. */
function asSettled<Key extends string>(
  found: Header<Key>,
  layout: TableLayout<Key>,
  { headerRow = found.row.number, columns }: Reading,
): Header<Key> {
  const { grid } = found;
  let { row } = found;
  if (headerRow !== row.number) {
    const firstRows = [...firstRowsOf(grid)];
    const cells = Array(Math.max(...firstRows.map(({ cells }) => cells.length))).fill('');
    row = firstRows.find(({ number }) => number === headerRow) ?? {
      number: headerRow,
      share: 0,
      cells,
    };
  }
  const assigned = columns?.map((key) =>
    Object.hasOwn(layout.headings, key) ? (key as Key) : undefined,
  );
  return { grid, row, keys: assigned?.slice(0, row.cells.length) ?? keyFinder(layout)(row.cells) };
}

function columnsOf<Key extends string>(
  { row, keys }: Header<Key>,
  layout: TableLayout<Key>,
  outline: Outline,
): Map<Key, number> {
  const [missing] = missingFrom(keys, layout);
  if (missing) {
    const names = missing.slice(0, 3).map((key) => quoted(layout.headings[key][0]));
    throw new ColumnsError('missing-column', `No column is headed ${names.join(' or ')}.`, outline);
  }
  const columns = new Map<Key, number>();
  keys.forEach((key, column) => {
    if (!key) return;
    const earlier = columns.get(key);
    if (earlier !== undefined) {
      const both = [earlier, column].map((at) => quoted(row.cells[at] || columnName(at)));
      const reason = `The columns ${both.join(' and ')} mean the same. Keep one.`;
      throw new ColumnsError('duplicate', reason, outline);
    }
    columns.set(key, column);
  });
  return columns;
}

function* rowsUnder({ grid, row: header }: Header<string>): Generator<SheetRow> {
  // A heading that is merged downwards is no value of the row below.
  const ranges = grid.mergedRanges?.().filter(({ top }) => top > header.number) ?? [];
  let count = 0;
  for (const row of ranges.length > 0 ? withMergedCells(grid.rows(), ranges) : grid.rows()) {
    if (row.number <= header.number) continue;
    const repeatsHeader = header.cells.every((heading, column) => heading === row.cells[column]);
    if (repeatsHeader) continue;
    if (++count > FILE_LIMITS.rows) {
      throw new FileError('too-large', `There are over ${FILE_LIMITS.rows} rows.`, row.number);
    }
    yield row;
  }
}
