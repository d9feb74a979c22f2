import type { Refusal } from '@/lib/core/basics/result';
import { FileError } from '@/lib/core/formats/file-error';
import { ColumnsError, type Outline, type TableFacts } from '@/lib/core/formats/sheet/read';
import type { RowProblem } from '@/lib/core/formats/sheet/table-row';
import type { NearMatch } from '@/lib/domain/voters/roll/same-person';

export const MAX_PROBLEMS = 100;
export const SAMPLE_ROWS = 10;

/** A ballot that breaks a limit carries the ballot box's own refusal. */
export type Problem = RowProblem & { readonly refusal?: Refusal };

/** One budget's figures in a ballot box. They agree if `marked` is the sum of the other two. */
export interface BoxTotals {
  readonly budget: string;
  readonly name: string;
  readonly marked: number;
  readonly ballots: number;
  readonly spoiled: number;
}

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
  readonly box?: readonly BoxTotals[];
  readonly warnings: readonly string[];
  readonly ignoredColumns: readonly string[];
  /** Absent if not even the headings could be read. */
  readonly outline?: Outline;
  readonly hiddenRows?: number;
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
export function countsOf({ added, updated, unchanged, box }: ImportReport): ImportReport {
  return { ...EMPTY_REPORT, added, updated, unchanged, ...(box && { box }) };
}

export function reportOn(
  table: TableFacts<string>,
  problems: readonly Problem[],
  outcome: Partial<ImportReport>,
): ImportReport {
  const outline = withoutNumbers(table.outline);
  return {
    ...EMPTY_REPORT,
    problems: problems.toSorted((a, b) => a.row - b.row).slice(0, MAX_PROBLEMS),
    problemCount: problems.length,
    warnings: table.warnings.map(({ message }) => message),
    ignoredColumns: outline.columns.flatMap(({ heading, key }) =>
      heading && !key ? [heading] : [],
    ),
    outline,
    hiddenRows: table.hiddenRows,
    ...outcome,
  };
}

/** The report on a file that a reader refused; any other error is thrown on. */
export function unreadable(error: unknown): ImportReport {
  if (!(error instanceof FileError)) throw error;
  const outline = error instanceof ColumnsError ? withoutNumbers(error.outline) : undefined;
  return { ...EMPTY_REPORT, unreadable: error.message, outline };
}

/** A file without headings has a person's numbers in their place, which no report may keep. */
function withoutNumbers({ headerRow, columns }: Outline): Outline {
  const shown = (heading: string): string =>
    [...heading.replace(/\d(\W?\d){4,}/g, '…')].slice(0, 60).join('');
  return {
    headerRow,
    columns: columns.map(({ heading, key }) => ({ heading: shown(heading), key })),
  };
}
