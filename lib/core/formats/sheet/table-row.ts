import type { Amount } from '@/lib/core/counting/election';
import { type DecimalMark, decimalMarksIn, parseAmount } from '../amount';
import { columnName } from './cell-name';
import type { CellKind, SheetRow } from './sheet-row';

/** Something wrong in one cell, in a form that pages can translate. */
export interface RowProblem<Code extends string = string> {
  readonly row: number;
  /** Such as `B7`; absent if the column is. */
  readonly cell?: string;
  readonly code: Code;
  readonly value: string;
}

/** One row of a table. Reading a cell that cannot be trusted adds to `problems`. */
export class TableRow<Key extends string> {
  readonly problems: RowProblem[] = [];

  constructor(
    readonly source: SheetRow,
    private readonly columns: ReadonlyMap<Key, number>,
    width: number,
  ) {
    if (source.hidden) this.reportAt(undefined, 'hidden-row');
    if (source.cells.length > width) this.reportAt(source.cells.length - 1, 'extra-cells');
  }

  get number(): number {
    return this.source.number;
  }

  get share(): number {
    return this.source.share;
  }

  kind(key: Key): CellKind | undefined {
    return this.source.kinds?.[this.columns.get(key) ?? -1];
  }

  text(key: Key): string {
    const kind = this.kind(key);
    if (kind === 'error') this.report(key, 'error-value');
    if (kind === 'uncalculated') this.report(key, kind);
    return this.peek(key);
  }

  /** Text that must be exact, so not something a spreadsheet has turned into a date or rounded. */
  id(key: Key): string {
    const text = this.text(key);
    const kind = this.kind(key);
    if (kind === 'date' || kind === 'rounded') this.report(key, kind);
    else if (/^\d([.,]\d+)?E\+\d+$/i.test(text)) this.report(key, 'rounded');
    return text;
  }

  amount(key: Key, decimalMark?: DecimalMark): Amount | undefined {
    const mark = this.kind(key) === 'number' ? '.' : decimalMark;
    const column = this.columns.get(key) ?? -1;
    // Several rows could share the amount or each have it.
    if (this.source.mergedFromAbove?.includes(column)) this.report(key, 'merged-amount');
    const text = this.id(key);
    const parsed = parseAmount(this.source.digits?.[column] ?? text, { decimalMark: mark });
    if (parsed.ok) return parsed.value;
    this.report(key, parsed.reason);
    return undefined;
  }

  /** The cell's text, with no checks. */
  peek(key: Key): string {
    return this.source.cells[this.columns.get(key) ?? -1] ?? '';
  }

  /** Notes a problem, unless the cell has one already. */
  report(key: Key, code: string, value?: string): void {
    this.reportAt(this.columns.get(key), code, value);
  }

  private reportAt(column: number | undefined, code: string, value?: string): void {
    const cell = column === undefined ? undefined : `${columnName(column)}${this.number}`;
    if (this.problems.some((problem) => problem.cell === cell)) return;
    const shown = value ?? this.source.cells[column ?? -1] ?? '';
    this.problems.push({ row: this.number, cell, code, value: [...shown].slice(0, 80).join('') });
  }
}

/** The decimal mark that a column's typed amounts agree on, which settles one like `1,234`. */
export function decimalMarkOf<Key extends string>(
  rows: readonly TableRow<Key>[],
  key: Key,
): DecimalMark | undefined {
  const marks = decimalMarksIn(rows.filter((row) => !row.kind(key)).map((row) => row.peek(key)));
  return marks.length === 1 ? marks[0] : undefined;
}
