import type { BallotType } from './election';
import { RULES, type Completion, type Rule, type Utility } from './options';

/** What a rule can be combined with. Forms import this file alone, without the engines. */
export interface RuleTraits {
  /** The ballot types that the rule suits, each with its utilities, the default first. */
  readonly utilities: Partial<Record<BallotType, readonly Utility[]>>;
  /** The default first. `completionsFor` narrows them to a ballot type. */
  readonly completions: readonly Completion[];
  /** Takes substitutes, exclusive groups, category caps and thresholds. */
  readonly takesLimits?: true;
  /** May fund a part of a project, so there is no top-up and no comparison step. */
  readonly fundsParts?: true;
  /** Needs every cost to be 1 and the budget to be the number of seats. */
  readonly committeesOnly?: true;
}

const approval: readonly Utility[] = ['cost', 'count'];
const cardinal: readonly Utility[] = ['points', 'points-cost'];
const borda: readonly Utility[] = ['borda', 'borda-cost'];
const ranked: readonly Utility[] = ['lexicographic', ...borda];
const topUp: readonly Completion[] = ['none', 'utilitarian'];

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
  gmes: { utilities: { approval: ['cost'] }, completions: ['none'], fundsParts: true },
  phragmen: { utilities: { approval }, completions: topUp },
  ear: { utilities: { ranked }, completions: topUp },
  pav: { utilities: { approval }, completions: topUp, committeesOnly: true },
  'seq-pav': { utilities: { approval }, completions: topUp, committeesOnly: true },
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

/** Whether `stop`, `start` and `increment` have any effect. */
export function raisesByIncrement(completion: Completion): boolean {
  return completion === 'add1' || completion === 'add1u';
}
