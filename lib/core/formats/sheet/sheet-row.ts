/**
 * What a workbook knows of a cell besides its text. A `number` has a decimal point whatever the
 * language; `rounded` is a number too long for a spreadsheet to have kept all its digits.
 */
export type CellKind = 'number' | 'rounded' | 'date' | 'error' | 'uncalculated';

/** `digits` is the stored number, where its format makes `text` another thing, such as `V007`. */
export type CellValue = readonly [text: string, kind?: CellKind, digits?: string];

/** A row that is not empty, from a CSV file or a workbook. */
export interface SheetRow {
  /** As a spreadsheet program numbers it. */
  readonly number: number;
  /** How much of the file lies before its end, from 0 to 1. */
  readonly share: number;
  readonly cells: readonly string[];
  readonly kinds?: readonly (CellKind | undefined)[];
  readonly digits?: readonly (string | undefined)[];
  /** Hidden by hand, by a filter or in a folded group. */
  readonly hidden?: boolean;
  /** The columns whose text comes from a merged cell that starts in an earlier row. */
  readonly mergedFromAbove?: readonly number[];
}

/** Rows are counted from 1 and columns from 0. Both ends are included. */
export interface CellRange {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** One way to see a file as rows: a sheet of a workbook, or text split at one separator. */
export interface Grid {
  readonly name?: string;
  /** The most rows that the format holds. */
  readonly capacity?: number;
  /** The rows in which to look for the header, where they are quicker to reach than `rows()`. */
  readonly firstRows?: readonly SheetRow[];
  rows(): Iterable<SheetRow>;
  mergedRanges?(): readonly CellRange[];
}

export const MAX_ROWS_ABOVE_HEADER = 50;
