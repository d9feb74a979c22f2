import { nameKey } from '../cell-text';
import { FileError, quoted } from '../file-error';
import { RowScanner, SEPARATORS } from '../row-scanner';
import type { Warnings } from '../warnings';

export type Section = 'META' | 'PROJECTS' | 'VOTES';

const MAX_ROWS_ABOVE_META = 50;
const MAX_TITLE_ROWS = 3;

/** A scanner on the first row of META, set to the separator that this row uses. */
export function openMeta(bytes: Uint8Array): RowScanner {
  for (const separator of SEPARATORS) {
    const rows = new RowScanner(bytes, separator);
    try {
      for (let row = 0; row < MAX_ROWS_ABOVE_META && rows.next(); row++) {
        if (titleOf(rows) === 'META' && rows.next() && rows.filled > 1) return rows;
      }
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
    }
  }
  const reason = bytes.length
    ? 'There is no META section. A Pabulib file starts with the lines "META" and "key;value".'
    : 'The file is empty.';
  throw new FileError('missing-section', reason, 1);
}

function titleOf(rows: RowScanner): Section | undefined {
  if (rows.filled !== 1) return undefined;
  const title = rows.text(0).toUpperCase();
  return title === 'META' || title === 'PROJECTS' || title === 'VOTES' ? title : undefined;
}

/** Moves to the section's next row; false on reaching the title of the one that follows. */
export function nextRowBefore(rows: RowScanner, following: Section): boolean {
  if (!rows.next()) {
    throw new FileError(
      'missing-section',
      `The file ends with no ${following} section.`,
      rows.line,
    );
  }
  const title = titleOf(rows);
  if (title && title !== following) {
    const reason = `Expected the ${following} section before ${title}.`;
    throw new FileError('missing-section', reason, rows.line);
  }
  return !title;
}

export interface Header<Name extends string> {
  readonly width: number;
  /** -1 for a column that is absent. */
  readonly at: Readonly<Record<Name, number>>;
}

export function readHeader<Name extends string>(
  rows: RowScanner,
  section: Section,
  required: readonly Name[],
  optional: readonly Name[],
): Header<Name> {
  const isTitle = (): boolean =>
    rows.filled === 1 && !titleOf(rows) && !required.includes(rows.text(0) as Name);
  for (let row = 0; rows.next() && row < MAX_TITLE_ROWS && isTitle();) row++;
  const headings = rows.texts().map(nameKey);
  const at = {} as Record<Name, number>;
  for (const name of [...required, ...optional]) {
    at[name] = headings.indexOf(nameKey(name));
    if (!required.includes(name)) continue;
    if (at[name] < 0) {
      throw new FileError('missing-column', `${section} has no "${name}" column.`, rows.line);
    }
    if (headings.lastIndexOf(nameKey(name)) !== at[name]) {
      throw new FileError('duplicate', `${section} has two "${name}" columns.`, rows.line);
    }
  }
  return { width: headings.length, at };
}

/** A cell past the header means that the columns have shifted, so none can be trusted. */
export function extraCells(rows: RowScanner, width: number): FileError {
  const reason =
    `The row has ${rows.filled} cells but the header has ${width}. ` +
    `Put quotation marks around a value that contains ${quoted(rows.separator)}.`;
  return new FileError('extra-cells', reason, rows.line);
}

/** Two stray quotation marks make one cell of all the rows between them. */
export function warnOfJoinedRows(rows: RowScanner, warnings: Warnings): void {
  if (!rows.spansLines) return;
  if (!rows.texts().some((text) => text.includes('\n') && text.includes(rows.separator))) return;
  const reason =
    'A quoted value runs over several lines. Check that it has not swallowed any rows.';
  warnings.add('joined-rows', reason, rows.line);
}
