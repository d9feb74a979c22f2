import type { Amount } from '@/lib/core/counting/election';

/** A string is always text, never a formula. Money goes in as `{ amount }` to be a number. */
export type Cell = string | number | { readonly amount: Amount } | null | undefined;

export interface Sheet {
  readonly name: string;
  /** The first row is the header. */
  readonly rows: readonly (readonly Cell[])[];
}

export const SHEET_TYPES = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
} as const;
export type SheetFormat = keyof typeof SHEET_TYPES;

export const cellText = (cell: Cell): string =>
  typeof cell === 'object' && cell ? cell.amount : String(cell ?? '');
