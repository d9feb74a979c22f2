import { FileError } from '../file-error';
import { FILE_LIMITS } from '../limits';
import type { CellKind, CellRange, CellValue, Grid } from './sheet-row';

export const LAST_ROW = 2 ** 24;
const MAX_SHEETS = 200;
const MAX_MERGED_RANGES = 500_000;

/** A row while its cells are being read. */
export interface OpenRow {
  readonly number: number;
  hidden: boolean;
  readonly cells: string[];
  readonly kinds: (CellKind | undefined)[];
  digits?: (string | undefined)[];
}

export function openRow(number: number, hidden = false): OpenRow {
  return { number, hidden, cells: [], kinds: [] };
}

export function putCell(row: OpenRow, column: number, [text, kind, digits]: CellValue): void {
  if (!text) return;
  if (column >= FILE_LIMITS.columns) {
    throw new FileError('too-large', `There are over ${FILE_LIMITS.columns} columns.`, row.number);
  }
  while (row.cells.length < column) row.cells.push('');
  row.cells[column] = text.normalize();
  if (kind) row.kinds[column] = kind;
  if (digits) (row.digits ??= [])[column] = digits;
}

export function addSheet(sheets: Grid[], sheet: Grid): void {
  if (sheets.push(sheet) > MAX_SHEETS) {
    throw new FileError('too-large', `The workbook has over ${MAX_SHEETS} sheets.`);
  }
}

export function addRange(ranges: CellRange[], range: CellRange): void {
  if (ranges.push(range) > MAX_MERGED_RANGES) {
    throw new FileError('too-large', `A sheet has over ${MAX_MERGED_RANGES} merged cells.`);
  }
}

export const hasPassword = (): FileError =>
  new FileError('wrong-format', 'The workbook has a password. Save a copy without one.');

export const notAWorkbook = (): FileError =>
  new FileError(
    'wrong-format',
    'This is not an XLSX, ODS or XLS workbook. Save it as one, or as CSV.',
  );

/** A formula whose result the file does not hold. */
export const UNCALCULATED: CellValue = ['=', 'uncalculated'];
