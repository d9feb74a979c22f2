import type { EjrPlusViolation } from '@/lib/core/counting/checks/ejr-plus';
import type { HelenkaParadox } from '@/lib/core/counting/checks/helenka';
import type { Amount, BallotType, Ratio } from '@/lib/core/counting/election';
import type { CountOptions, Rule, TieBreak } from '@/lib/core/counting/options';
import type { Bar, ComparisonStep, ShareRaise, Step } from '@/lib/core/counting/result';

/** Raise it when a stored report would no longer be drawn correctly; those are then rebuilt. */
export const REPORT_FORMAT = 1;

/** A value that need not come out in whole cents. */
export interface Figure {
  readonly rounded: Amount;
  readonly exact: Ratio;
}

/**
 * What a project's supporters hold between them, until they buy it or the shares are done with.
 * Each running total is rounded down, so that `start` less `spent` is `left` to the cent.
 */
export interface SupportersBalance {
  readonly start: Figure;
  /** A step's number, and what these voters paid in it for another project. */
  readonly spent: readonly (readonly [step: number, amount: Amount])[];
  readonly left: Figure;
}

/** How one step's cost was divided. */
export interface Payment {
  /** Whether `rate` is asked of each payer, is asked for each point, or is only their average. */
  readonly basis: 'each' | 'point' | 'average';
  readonly rate: Figure;
  readonly payers: number;
  /** Those of the payers who gave all that they had left instead. */
  readonly emptied: number;
  /** What the payers gave in all. Below the cost only under `bos`. */
  readonly paid: Amount;
  /** The part of `paid` that came from the emptied, when the basis is `each`. */
  readonly paidByEmptied?: Amount;
}

export interface ReportStep extends Step {
  /** What the project gets. The steps' amounts add up to `Report.spent`. */
  readonly amount: Amount;
  readonly budgetLeft: Amount;
  readonly payment?: Payment;
}

/** A limit that made a project drop out once `step` steps were done. */
export type Limit = { readonly step: number } & (
  | { readonly kind: 'exclusive-group'; readonly winner: string }
  | { readonly kind: 'substitute' }
  | {
      readonly kind: 'category-cap';
      readonly category: string;
      readonly cap: Amount;
      readonly used: Amount;
    }
);

export type WinningReason =
  | 'free'
  | 'bought'
  | 'bought-in-slices'
  | 'bought-in-part'
  | 'topped-up'
  | 'next-in-line'
  | 'from-reserve'
  | 'added-by-score'
  | 'most-votes'
  | 'lightest-load'
  | 'backed-at-depth'
  | 'best-gain'
  | 'best-set';

export type LosingReason =
  | { readonly kind: 'unsupported' | 'too-dear' | Bar }
  | { readonly kind: 'limit'; readonly limit: Limit }
  /** Whole shares would not have been enough. `needed` is absent when the share is 0. */
  | { readonly kind: 'too-few'; readonly held: Amount; readonly needed?: number }
  /** Its supporters held its cost until they paid in `step`. */
  | { readonly kind: 'shares-spent'; readonly step: number }
  /** `available` was left of the budget after `step`. */
  | { readonly kind: 'no-room'; readonly step: number; readonly available: Amount }
  /** It was the first that did not fit in `available`, and that ended the count. */
  | { readonly kind: 'stopped'; readonly available: Amount }
  /** The count ended at the project `stoppedAt`, before its turn came. */
  | { readonly kind: 'behind-stop'; readonly stoppedAt: string }
  /** The rule's record tells no more than that its supporters' money was too little, or gone. */
  | { readonly kind: 'short' | 'penniless'; readonly held: Amount }
  | { readonly kind: 'uneven' | 'had-substitutes' | 'outscored' };

export type Reason = { readonly kind: WinningReason } | LosingReason;

interface Tie {
  readonly step: number;
  /** The project that it went before, or that went before it. */
  readonly other: string;
  /** `whole`: under `gmes` a whole project goes before a divisible one, whatever the tie order. */
  readonly brokenBy: TieBreak | 'whole';
  /** Whether the one that went second was out of the running right after this step. */
  readonly decisive: boolean;
}

export type Note =
  | ({ readonly kind: 'won-tie' | 'lost-tie' } & Tie)
  | { readonly kind: 'won-by-raise' | 'lost-by-raise' }
  | { readonly kind: 'replaced'; readonly fundedByRule: boolean }
  | { readonly kind: 'also-limited' | 'cap-lifted'; readonly limit: Limit }
  | { readonly kind: 'missed-top-up'; readonly available: Amount }
  | { readonly kind: 'would-fit' };

export interface ReportProject {
  readonly id: string;
  readonly name: string;
  readonly categories: readonly string[];
  readonly question?: string;
  readonly cost: Amount;
  readonly supporters: number;
  /** Its votes, points or Borda total: what the usual method orders by. */
  readonly score: Amount;
  /** The number, from 1, of the step that funded it. */
  readonly step?: number;
  readonly reason: Reason;
  readonly notes: readonly Note[];
  /** The supporters' balance, under the name that stored reports and the API give it. */
  readonly purse?: SupportersBalance;
}

export interface Shares {
  /** The budget divided by the ballots. */
  readonly even: Figure;
  readonly first: Figure;
  readonly final: Figure;
  readonly stoppedBy?: ShareRaise['stoppedBy'];
}

export interface OutcomeSummary {
  readonly funded: readonly string[];
  readonly spent: Amount;
  /** How many voters get none of their projects, how many get one, and so on. */
  readonly votersByWins: readonly number[];
  readonly violations: readonly EjrPlusViolation[];
}

/** The chosen rule's outcome beside the usual method's, whichever of them became the result. */
export interface AgainstGreedy {
  readonly rule: OutcomeSummary;
  readonly usual: OutcomeSummary;
  /** Voters who get more of their projects under the one than under the other. */
  readonly preferRule: number;
  readonly preferUsual: number;
}

/** Everything that the pages say about one count, as plain JSON. It holds no ballots. */
export interface Report {
  readonly format: typeof REPORT_FORMAT;
  readonly ballotType: BallotType;
  readonly options: CountOptions;
  /** The rule that the winners come from: `greedy` when the comparison step replaced them. */
  readonly method: Rule;
  readonly budget: Amount;
  /** It includes `reserve`. */
  readonly spent: Amount;
  readonly unspent: Amount;
  /** What the winners cost beyond the budget. */
  readonly reserve?: Amount;
  readonly ballots: number;
  /** Ballots that support no project. */
  readonly blankBallots: number;
  readonly longestBallot: number;
  /** Absent where the method gives voters no money of their own. */
  readonly shares?: Shares;
  readonly comparisonStep?: ComparisonStep;
  /** In the order of the last tie-break. */
  readonly projects: readonly ReportProject[];
  readonly steps: readonly ReportStep[];
  readonly against: AgainstGreedy;
  /** Where the usual method is the rule: equal shares as `rule`, beside the result as `usual`. */
  readonly equalShares?: AgainstGreedy;
  /** Whether the options promise that EJR+ up to one project holds. */
  readonly fairnessGuaranteed: boolean;
  /** Whether the payment table holds, where there is one. */
  readonly paymentsHold?: boolean;
  readonly helenka?: HelenkaParadox;
}

/** The summary of the outcome that became the result. */
export function outcomeOf({ against, comparisonStep }: Report): OutcomeSummary {
  return comparisonStep?.replaced ? against.usual : against.rule;
}

/** The two outcomes to show side by side, and the rule of the one that is not the usual method. */
export function sidesOf(report: Report): (AgainstGreedy & { readonly name: Rule }) | undefined {
  const { options, against, equalShares } = report;
  if (options.rule !== 'greedy') return { ...against, name: options.rule };
  return equalShares && { ...equalShares, name: 'mes' };
}

export function stepOf({ steps }: Report, { step }: ReportProject): ReportStep | undefined {
  return step === undefined ? undefined : steps[step - 1];
}

const indexes = new WeakMap<Report, Map<string, ReportProject>>();

export function findProject(report: Report, id: string): ReportProject | undefined {
  const index = indexes.get(report) ?? new Map(report.projects.map((p) => [p.id, p]));
  indexes.set(report, index);
  return index.get(id);
}

/** In order of selection. */
export function winnersOf(report: Report): ReportProject[] {
  return report.steps.map(({ project }) => findProject(report, project)!);
}

export function mostVotesFirst(projects: readonly ReportProject[]): ReportProject[] {
  return [...projects].sort((a, b) => Number(b.score) - Number(a.score));
}

export function losersOf(report: Report): ReportProject[] {
  return mostVotesFirst(report.projects.filter(({ step }) => step === undefined));
}

/** Whether the count could fund this project in part. */
export function fundsInParts(
  { method, options }: Pick<Report, 'method' | 'options'>,
  { id }: { readonly id: string },
): boolean {
  return method === 'fres' || options.divisible.includes(id);
}
