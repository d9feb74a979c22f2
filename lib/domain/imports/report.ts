import type { Refusal } from '@/lib/core/basics/result';
import { FileError } from '@/lib/core/formats/file-error';
import type { Table } from '@/lib/core/formats/sheet/read';
import type { RowProblem } from '@/lib/core/formats/sheet/table-row';
import type { NearMatch } from '@/lib/domain/voters/roll/same-person';

export const MAX_PROBLEMS = 100;
export const SAMPLE_ROWS = 10;

/** A ballot that breaks a limit carries the ballot box's own refusal. */
export type Problem = RowProblem & { readonly refusal?: Refusal };

/** What importing a file would do, or did. Stored as JSON. */
export interface ImportReport {
  readonly format: 1;
  /** Why the file could not be read at all. */
  readonly unreadable?: string;
  readonly added: number;
  readonly updated: number;
  readonly unchanged: number;
  /** The first of them, by row. */
  readonly problems: readonly Problem[];
  readonly problemCount: number;
  /** The first rows of a roll that may or may not be known voters. */
  readonly nearMatches?: readonly NearMatch[];
  readonly nearMatchCount?: number;
  readonly warnings: readonly string[];
  readonly ignoredColumns: readonly string[];
  /** Rows as they were understood, each starting with its number. */
  readonly sample: readonly (readonly string[])[];
}

const EMPTY_REPORT: ImportReport = {
  format: 1,
  added: 0,
  updated: 0,
  unchanged: 0,
  problems: [],
  problemCount: 0,
  warnings: [],
  ignoredColumns: [],
  sample: [],
};

export function isSound(report: ImportReport): boolean {
  return !report.unreadable && report.problemCount === 0 && !report.nearMatchCount;
}

/** All that is kept of a file once it has been imported. */
export function countsOf({ added, updated, unchanged }: ImportReport): ImportReport {
  return { ...EMPTY_REPORT, added, updated, unchanged };
}

export function reportOn(
  table: Table<string>,
  problems: readonly Problem[],
  outcome: Partial<ImportReport>,
): ImportReport {
  return {
    ...EMPTY_REPORT,
    problems: problems.toSorted((a, b) => a.row - b.row).slice(0, MAX_PROBLEMS),
    problemCount: problems.length,
    warnings: table.warnings.map(({ message }) => message),
    ignoredColumns: table.ignored,
    ...outcome,
  };
}

/** The report on a file that a reader refused; any other error is thrown on. */
export function unreadable(error: unknown): ImportReport {
  if (!(error instanceof FileError)) throw error;
  return { ...EMPTY_REPORT, unreadable: error.message };
}

export function rowsUpTo<Row extends { number: number }>(most: number, rows: Iterable<Row>): Row[] {
  const taken = [];
  for (const row of rows) {
    if (taken.push(row) > most) {
      throw new FileError('too-large', `There are over ${most} rows. Split the file.`, row.number);
    }
  }
  return taken;
}
