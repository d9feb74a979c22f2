import type { PictureView } from '@/lib/core/basics/picture-view';
import type { Amount } from '@/lib/core/counting/election';
import type { Rule } from '@/lib/core/counting/options';
import { Decimal, toAmount } from '@/lib/core/election/amounts';
import {
  DECISIONS,
  SEATS,
  unitOfCurrency,
  type RoundKind,
  type RoundUnit,
} from '@/lib/core/election/round-kind';
import { sum } from './amounts';
import { stepOf, type Report } from './report';

export interface Place {
  readonly project: string;
  readonly latitude: number;
  readonly longitude: number;
}

export interface BudgetReport {
  readonly id: string;
  readonly name: string;
  readonly district: string | null;
  /** Unknown for a file. */
  readonly turnout?: { readonly online: number; readonly paper: number };
  /** Projects taken off the ballot while voting was open, which the count never saw. */
  readonly withdrawn: readonly { id: string; name: string; reason: string }[];
  readonly places: readonly Place[];
  readonly pictures?: readonly { project: string; picture: PictureView }[];
  /** Other budgets' leftovers, which are part of the report's budget. */
  readonly received?: Amount;
  /** Its own leftover, and the name of the budget that got it. */
  readonly passedOn?: { readonly to: string; readonly amount: Amount; readonly byTurnout: boolean };
  /** The rule that could not finish, if the frozen fallback counted in its place. */
  readonly insteadOf?: Rule;
  readonly report: Report;
}

/** What the views are drawn from: a round's stored reports, or one file counted in the browser. */
export interface RoundReport {
  readonly name: string;
  readonly kind: RoundKind;
  /** `seats` in a committee election, and `decisions` in a round of questions. */
  readonly currency: string;
  readonly status: 'published' | 'preview' | 'file';
  readonly city?: string;
  readonly publishedAt?: string;
  readonly fingerprint?: string;
  readonly budgets: readonly BudgetReport[];
  /** Budgets without a result, as their frozen rule cannot count them. */
  readonly setAside?: readonly { readonly id: string; readonly name: string }[];
}

export interface Totals {
  readonly projects: number;
  readonly funded: number;
  /** Those of the funded that get only a part of their cost. */
  readonly partly: number;
  readonly ballots: number;
  readonly budget: Amount;
  readonly spent: Amount;
  /** The part of `spent` that is beyond the budgets. */
  readonly reserve: Amount;
}

/** With `seats` among the options, a count's amounts are seats whatever the file's currency. */
export function unitOf({ options }: Report, currency: string): RoundUnit {
  if (options.decisions) return unitOfCurrency(DECISIONS);
  return unitOfCurrency(options.seats === undefined ? currency : SEATS);
}

export function partlyFunded({ projects }: Report): number {
  return projects.filter(({ reason }) => reason.kind === 'bought-in-part').length;
}

export function totalsOf(budgets: readonly BudgetReport[]): Totals {
  const count = (of: (report: Report) => number): number =>
    budgets.reduce((total, { report }) => total + of(report), 0);
  const reports = budgets.map(({ report }) => report);
  // A leftover is in the budgets of both its giver and its receiver.
  const twice = budgets.flatMap(({ passedOn }) =>
    passedOn && budgets.some(({ name }) => name === passedOn.to) ? passedOn.amount : [],
  );
  const all = sum(reports.map(({ budget }) => budget));
  return {
    projects: count(({ projects }) => projects.length),
    funded: count(({ steps }) => steps.length),
    partly: count(partlyFunded),
    ballots: count(({ ballots }) => ballots),
    budget: twice.length > 0 ? toAmount(new Decimal(all).minus(sum(twice))) : all,
    spent: sum(reports.map(({ spent }) => spent)),
    reserve: sum(reports.map(({ reserve = '0' }) => reserve)),
  };
}

interface CategoryTotal {
  /** `null` gathers the projects without one. */
  readonly category: string | null;
  readonly projects: number;
  readonly funded: number;
  readonly spent: Amount;
}

/** Most money first. A project in several categories counts in each. */
export function totalsByCategory(budgets: readonly BudgetReport[]): CategoryTotal[] {
  const totals = new Map<string | null, CategoryTotal>();
  for (const { report } of budgets) {
    for (const project of report.projects) {
      const step = stepOf(report, project);
      for (const category of project.categories.length > 0 ? new Set(project.categories) : [null]) {
        const { projects = 0, funded = 0, spent = '0' } = totals.get(category) ?? {};
        totals.set(category, {
          category,
          projects: projects + 1,
          funded: funded + (step ? 1 : 0),
          spent: step ? sum([spent, step.amount]) : spent,
        });
      }
    }
  }
  return [...totals.values()].sort((a, b) => Number(b.spent) - Number(a.spent));
}
