import type { Choice } from '@/lib/core/counting/election';
import type { TableRow } from '@/lib/core/formats/sheet/table-row';
import type { ElectionBudget } from '@/lib/domain/ballots/election-definition';
import { headingsOf } from '@/lib/domain/imports/headings';
import { nameFinder } from '@/lib/domain/imports/name-finder';
import { isTyped, typedBallotReader } from './typed-ballot';

export const BATCH_LAYOUT = {
  ...headingsOf('paper'),
  required: [['voter'], ['vote']],
} as const;

export type Row = TableRow<keyof typeof BATCH_LAYOUT.headings>;

export function budgetFinder(
  budgets: readonly ElectionBudget[],
): (name: string) => ElectionBudget | undefined {
  const byName = nameFinder(budgets, ({ id, name }) => [id, name]);
  const byDistrict = nameFinder(budgets, ({ district }) => [district]);
  return (name) => byName(name) ?? byDistrict(name);
}

/** With no budget named, the projects tell which it is, as their ids are unique in a round. */
export function paperReader(
  budgets: readonly ElectionBudget[],
): (row: Row) => { budget: ElectionBudget; choices: Choice[] } | undefined {
  const budgetNamed = budgetFinder(budgets);
  const readers = new Map(budgets.map((budget) => [budget, typedBallotReader(budget)]));
  const holds = (budget: ElectionBudget, typed: string): boolean => {
    const first = readers.get(budget)!(typed).at(0)?.project;
    return budget.projects.some(({ id }) => id === first);
  };

  return (row) => {
    const [typed, named] = [row.id('vote'), row.text('budget')];
    if (!isTyped(typed)) return void row.report('vote', 'no-vote');
    const budget = named
      ? budgetNamed(named)
      : budgets.find((candidate) => budgets.length === 1 || holds(candidate, typed));
    if (!budget) return void row.report('budget', named ? 'unknown-budget' : 'no-budget');

    const choices = readers.get(budget)!(typed);
    const points = row
      .id('points')
      .split(/[\s,;]+/)
      .filter(Boolean);
    if (points.length === 0 || budget.ballotType !== 'cardinal') return { budget, choices };
    if (points.length !== choices.length || choices.some((choice) => 'points' in choice)) {
      return void row.report('points', 'points-mismatch');
    }
    return {
      budget,
      choices: choices.map(({ project }, at) => ({ project, points: Number(points[at]) })),
    };
  };
}
