import { foldText } from '@/lib/core/basics/text';
import type { Amount } from '@/lib/core/counting/election';
import { sumAmounts } from '@/lib/core/election/amounts';
import { isTotalLabel, splitList } from '@/lib/core/formats/cell-text';
import { parseDegrees } from '@/lib/core/formats/degrees';
import { decimalMarkOf, type TableRow } from '@/lib/core/formats/sheet/table-row';
import type { Budget, District } from '@/lib/platform/db/models';
import { headingsOf } from '../headings';
import { nameFinder } from '../name-finder';

export const PROJECT_LAYOUT = {
  ...headingsOf('projects'),
  required: [['name'], ['cost']],
} as const;

type ProjectColumn = keyof typeof PROJECT_LAYOUT.headings;
type Row = TableRow<ProjectColumn>;
type PlacedBudget = Budget & { readonly district: District | null };

export interface ProjectEntry {
  readonly row: Row;
  readonly publicId: string;
  readonly name: string;
  readonly cost?: Amount;
  readonly budget?: Budget;
  readonly categories: string[];
  readonly description: string;
  readonly place: string;
  readonly latitude?: number;
  readonly longitude?: number;
}

const MAX_LENGTH = { id: 100, name: 500, category: 500, description: 20_000, place: 500 } as const;

/** Reads the rows, leaving what is wrong with each in its `problems`. */
export function readProjects(
  rows: readonly Row[],
  budgets: readonly PlacedBudget[],
  knownCategories: readonly string[],
): ProjectEntry[] {
  const decimalMark = decimalMarkOf(rows, 'cost');
  const byName = nameFinder(budgets, ({ name, publicId }) => [name, publicId]);
  const byDistrict = nameFinder(budgets, ({ district }) => [district?.name]);
  const categories = new Map(knownCategories.map((name) => [foldText(name), name]));
  const asKnown = (name: string): string => {
    if (!categories.has(foldText(name))) categories.set(foldText(name), name);
    return categories.get(foldText(name))!;
  };

  const budgetOf = (row: Row): Budget | undefined => {
    const column = row.peek('budget') || !row.peek('district') ? 'budget' : 'district';
    const typed = row.text(column);
    if (budgets.length === 1 && !row.peek('budget')) return budgets[0];
    const budget = byName(typed) ?? byDistrict(typed);
    if (!budget) row.report(column, typed ? 'unknown-budget' : 'no-budget');
    return budget;
  };

  const entries = rows.map((row) => {
    for (const [key, most] of Object.entries(MAX_LENGTH) as [ProjectColumn, number][]) {
      if (row.peek(key).length > most) row.report(key, 'too-long');
    }
    const publicId = row.id('id');
    if (/[,\n]|^\.+$/.test(publicId)) row.report('id', 'bad-id');
    if (!row.text('name')) row.report('name', 'empty');
    const [latitude, longitude] = [degrees(row, 'latitude', 90), degrees(row, 'longitude', 180)];
    if ((latitude === undefined) !== (longitude === undefined)) {
      row.report(latitude === undefined ? 'latitude' : 'longitude', 'empty');
    }
    const typedCategories = row.text('category');
    const whole = categories.get(foldText(typedCategories));
    return {
      row,
      publicId,
      name: row.text('name').replace(/\s+/g, ' '),
      cost: row.amount('cost', decimalMark),
      budget: budgetOf(row),
      categories: whole ? [whole] : [...new Set(splitList(typedCategories).map(asKnown))],
      description: row.text('description'),
      place: row.text('place'),
      latitude,
      longitude,
    };
  });
  return endsInTotal(entries) ? entries.slice(0, -1) : entries;
}

function degrees(row: Row, key: ProjectColumn, most: number): number | undefined {
  const text = row.text(key);
  const value = parseDegrees(text, most);
  if (text && value === undefined) row.report(key, 'bad-degrees');
  return value;
}

/** A last row that is called a total, and is one, is not a project. */
function endsInTotal(entries: readonly ProjectEntry[]): boolean {
  const last = entries.at(-1);
  if (!last?.cost || ![last.name, last.publicId].some(isTotalLabel)) return false;
  return sumAmounts(entries.slice(0, -1).map(({ cost }) => cost ?? '0')).eq(last.cost);
}
