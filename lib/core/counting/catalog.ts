import type { BallotType } from './election';
import { RULES, type Completion, type CountOptions, type Rule, type Utility } from './options';

/** What a rule can be combined with. Forms import this file alone, without the engines. */
export interface RuleTraits {
  /** The ballot types that the rule suits, each with its utilities, the default first. */
  readonly utilities: Partial<Record<BallotType, readonly Utility[]>>;
  /** The default first. `completionsFor` narrows them to a ballot type. */
  readonly completions: readonly Completion[];
  /** Why it suits no other ballot type, to follow "cannot count ranked ballots: ". */
  readonly needs?: string;
  /** Takes substitutes, exclusive groups and category caps. */
  readonly takesLimits?: true;
  /** May fund a part of a project, so there is no comparison step. */
  readonly fundsParts?: true;
  /** Needs `seats`, or else a cost of 1 for every project. */
  readonly committeesOnly?: true;
}

const approval: readonly Utility[] = ['cost', 'count'];
const cardinal: readonly Utility[] = ['points', 'points-cost'];
const borda: readonly Utility[] = ['borda', 'borda-cost'];
const ranked: readonly Utility[] = ['lexicographic', ...borda];
const topUp: readonly Completion[] = ['none', 'utilitarian'];
const committeeRule: RuleTraits = {
  utilities: { approval },
  completions: topUp,
  needs: 'its score counts the winners that each voter approves',
  committeesOnly: true,
};

export const RULE_TRAITS: Readonly<Record<Rule, RuleTraits>> = {
  mes: {
    utilities: { approval, cardinal, ranked },
    completions: ['add1u', 'add1', 'utilitarian', 'none'],
    takesLimits: true,
  },
  greedy: { utilities: { approval, cardinal, ranked }, completions: topUp, takesLimits: true },
  ees: {
    utilities: { approval, cardinal, ranked: borda },
    completions: [...topUp, 'add-opt', 'add-opt-skip'],
  },
  bos: { utilities: { approval, cardinal, ranked: borda }, completions: topUp },
  fres: {
    utilities: { approval, cardinal, ranked: borda },
    completions: ['none'],
    fundsParts: true,
  },
  gmes: {
    utilities: { approval: ['cost'] },
    completions: topUp,
    needs: 'it prices a stretch of a project by how many voters approve it',
    fundsParts: true,
  },
  phragmen: {
    utilities: { approval },
    completions: topUp,
    needs: 'it treats all supporters of a project alike, so points and ranks would be lost',
  },
  ear: {
    utilities: { ranked },
    completions: topUp,
    needs: 'it works down the rankings, one position at a time',
  },
  pav: committeeRule,
  'seq-pav': committeeRule,
};

export function rulesFor(ballotType: BallotType): Rule[] {
  return RULES.filter((rule) => ballotType in RULE_TRAITS[rule].utilities);
}

/** The default first; none when the rule does not suit the ballot type. */
export function utilitiesFor(rule: Rule, ballotType: BallotType): readonly Utility[] {
  return RULE_TRAITS[rule].utilities[ballotType] ?? [];
}

/** The default first. The next increase that `add-opt` needs is defined for approvals only. */
export function completionsFor(rule: Rule, ballotType: BallotType): readonly Completion[] {
  return RULE_TRAITS[rule].completions.filter(
    (completion) => ballotType === 'approval' || !completion.startsWith('add-opt'),
  );
}

/** Whether the rule gives each voter money of their own to spend. */
export function givesShares(rule: Rule): boolean {
  return !['greedy', 'phragmen', 'pav', 'seq-pav'].includes(rule);
}

/** Whether a count under these options can fund a part of a project. */
export function mayFundParts({ rule = 'mes', lastPart }: Partial<CountOptions>): boolean {
  return Boolean(RULE_TRAITS[rule].fundsParts || lastPart);
}

/** Whether `stop`, `start` and `increment` have any effect. */
export function raisesByIncrement(completion: Completion): boolean {
  return completion === 'add1' || completion === 'add1u';
}

/** Why a rule may lack a completion. Every rule has `none`. */
export function whyNotCompletion(completion: Completion): string {
  if (raisesByIncrement(completion)) return 'Raising the share by an increment is defined for mes.';
  return completion === 'utilitarian'
    ? 'The top-up adds whole projects, and this rule funds parts.'
    : 'The next increase of the share is defined for ees on approval ballots.';
}

/**
 * Whether a count can pass its limit of work on an election of a real city's size. It is then
 * refused with `limit-exceeded`, so a form should warn before such options are frozen.
 */
export function mayRefuseLargeElections(
  rule: Rule,
  completion: Completion,
  ballotType: BallotType,
): boolean {
  // Many different numbers of points make the fractions of fres grow with every slice.
  if (rule === 'fres') return ballotType === 'cardinal';
  return rule === 'pav' || completion.startsWith('add-opt');
}
