/**
 * What a workbook knows of a cell besides its text. A `number` has a decimal point whatever the
 * language; `rounded` is a number too long for a spreadsheet to have kept all its digits.
 */
export type CellKind = 'number' | 'rounded' | 'date' | 'error';

/** A row that is not empty, from a CSV file or a workbook. */
export interface SheetRow {
  /** As a spreadsheet program numbers it. */
  readonly number: number;
  /** How much of the file lies before its end, from 0 to 1. */
  readonly share: number;
  readonly cells: readonly string[];
  readonly kinds?: readonly (CellKind | undefined)[];
}
