import type { TieBreak } from '@/lib/core/counting/options';
import { BARS } from '@/lib/core/counting/result';
import { isBelow } from './amounts';
import { budgetAfter, isDivisible, type History } from './history';
import { heldAfter } from './balances';
import type { Note, Reason } from './report';

/** These settle a project's fate whatever else happened in the count. */
const SETTLED: readonly Reason['kind'][] = ['free', 'unsupported', 'too-dear', ...BARS];

/** What else bore on a project, the weightiest first. */
export function notesFor(history: History, project: number, reason: Reason): Note[] {
  if (SETTLED.includes(reason.kind)) return [];
  const step = history.stepNumbers[project];
  return [
    replacement(history, project),
    step ? tieWon(history, project, step) : tieLost(history, project),
    raise(history, project),
    step || reason.kind === 'limit' ? capLifted(history, project) : leftovers(history, project),
  ].filter((note) => note !== undefined);
}

function replacement({ result, prepared }: History, project: number): Note | undefined {
  const byRule = result.comparison?.fundedByRule;
  const { id } = prepared.election.projects[project];
  return byRule && { kind: 'replaced', fundedByRule: byRule.includes(id) };
}

function raise(history: History, project: number): Note | undefined {
  const { result, prepared, stepNumbers, ruleSteps } = history;
  if (!result.raise || result.comparison?.replaced) return undefined;
  const atFirst = result.raise.fundedAtStart.includes(prepared.election.projects[project].id);
  const step = stepNumbers[project];
  if (!step) return atFirst ? { kind: 'lost-by-raise' } : undefined;
  return step <= ruleSteps && !atFirst ? { kind: 'won-by-raise' } : undefined;
}

/** What became of a project once `topUp` lifted the cap that had kept it out. */
function capLifted(history: History, project: number): Note | undefined {
  const { prepared, limits, stepNumbers, steps, result } = history;
  const limit = limits.get(project);
  if (!prepared.options.topUp || limit?.kind !== 'category-cap') return undefined;
  if (stepNumbers[project]) return { kind: 'cap-lifted', limit };
  const { id } = prepared.election.projects[project];
  if (result.excluded.some((other) => other.project === id)) return undefined;
  const before = steps.filter(({ by }) => by !== 'top-up' && by !== 'last-part').length;
  return { kind: 'missed-top-up', available: budgetAfter(history, before) };
}

function leftovers(history: History, project: number): Note | undefined {
  const { prepared, limits, hasTopUp, ruleSteps, steps, method } = history;
  const limit = limits.get(project);
  if (limit) return { kind: 'also-limited', limit };
  if (isDivisible(history, project) || method === 'greedy') return undefined;
  if (hasTopUp) return { kind: 'missed-top-up', available: budgetAfter(history, ruleSteps) };
  const { cost } = prepared.election.projects[project];
  return isBelow(budgetAfter(history, steps.length), cost) ? undefined : { kind: 'would-fit' };
}

function tieWon(history: History, project: number, step: number): Note | undefined {
  const { prepared, steps, indexes, stepNumbers } = history;
  const tied = (steps[step - 1].tiedWith ?? []).map((id) => indexes.get(id)!);
  const losers = tied.filter((other) => !stepNumbers[other]);
  const beaten = losers.find((other) => isOutAfter(history, other, step));
  const other = beaten ?? losers.at(0) ?? tied.at(0);
  if (other === undefined) return undefined;
  return {
    kind: 'won-tie',
    step,
    other: prepared.election.projects[other].id,
    brokenBy: tieBreakBetween(history, project, other),
    decisive: beaten !== undefined,
  };
}

function tieLost(history: History, project: number): Note | undefined {
  const { prepared, steps, winners } = history;
  const { id } = prepared.election.projects[project];
  const at = steps.findLastIndex(({ tiedWith }) => tiedWith?.includes(id));
  if (at < 0) return undefined;
  return {
    kind: 'lost-tie',
    step: at + 1,
    other: steps[at].project,
    brokenBy: tieBreakBetween(history, winners[at], project),
    decisive: isOutAfter(history, project, at + 1),
  };
}

function isOutAfter(history: History, project: number, step: number): boolean {
  const { prepared, limits, balances, method, ruleSteps } = history;
  if (limits.get(project)?.step === step) return true;
  if (isDivisible(history, project)) return false;
  const balance = method !== 'bos' && step <= ruleSteps && balances[project];
  const available = balance ? heldAfter(balance, step) : budgetAfter(history, step);
  return isBelow(available, prepared.election.projects[project].cost);
}

function tieBreakBetween(history: History, a: number, b: number): TieBreak | 'whole' {
  if (isDivisible(history, a) !== isDivisible(history, b)) return 'whole';
  const { options, costs, supporters } = history.prepared;
  const tellsApart: Record<TieBreak, boolean> = {
    cheapest: costs[a] !== costs[b],
    dearest: costs[a] !== costs[b],
    'most-votes': supporters[a].voters !== supporters[b].voters,
    listed: true,
  };
  return options.ties.find((tieBreak) => tellsApart[tieBreak]) ?? 'listed';
}
