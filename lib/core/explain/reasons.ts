import { toFraction } from '@/lib/core/counting/exact';
import { isBelow, minus, roundDown } from './amounts';
import { budgetAfter, isDivisible, type History } from './history';
import { heldAfter } from './balances';
import type { Limit, LosingReason, SupportersBalance, Reason, WinningReason } from './report';

export function reasonFor(history: History, project: number): Reason {
  const step = history.stepNumbers[project];
  return step ? { kind: winningReason(history, project, step) } : losingReason(history, project);
}

function winningReason(history: History, project: number, step: number): WinningReason {
  const { by, fraction = '1/1' } = history.steps[step - 1];
  if (history.prepared.costs[project] === 0n) return 'free';
  if (by === 'utilitarian') return 'topped-up';
  if (fraction !== '1/1') return 'bought-in-part';
  if (by === 'reserve') return 'from-reserve';
  if (by === 'top-up' || by === 'last-part') return 'added-by-score';
  if (by === 'most-votes') return by;
  if (isDivisible(history, project)) return 'bought-in-slices';
  switch (history.method) {
    case 'greedy':
      return 'next-in-line';
    case 'phragmen':
      return 'lightest-load';
    case 'ear':
      return 'backed-at-depth';
    case 'seq-pav':
      return 'best-gain';
    case 'pav':
      return 'best-set';
    default:
      return 'bought';
  }
}

function losingReason(history: History, project: number): LosingReason {
  const { prepared, method, share, decimals, balances, ruleSteps } = history;
  const { voters } = prepared.supporters[project];
  const { id, cost } = prepared.election.projects[project];
  const { stoppedAt } = history.result;
  const held = roundDown(share.mul(voters), decimals);
  const threshold = prepared.belowThreshold.get(project);
  if (prepared.options.withdrawn?.includes(id)) return { kind: 'withdrawn' };
  if (voters === 0) return { kind: 'unsupported' };
  if (id === stoppedAt) return { kind: 'stopped', available: budgetAfter(history, ruleSteps) };
  if (isDivisible(history, project))
    return threshold ? { kind: threshold } : { kind: 'penniless', held };
  if (prepared.costs[project] > prepared.budget) return { kind: 'too-dear' };
  if (threshold) return { kind: threshold };
  const limit = history.limits.get(project);
  if (limit && stillHadAChance(history, project, limit)) return { kind: 'limit', limit };
  if (stoppedAt !== undefined) return { kind: 'behind-stop', stoppedAt };

  if (method === 'pav' || method === 'seq-pav') return { kind: 'outscored' };
  if (method === 'bos' && !isBelow(budgetAfter(history, ruleSteps), cost)) {
    return { kind: 'penniless', held };
  }
  if (method === 'greedy' || method === 'phragmen' || method === 'bos') {
    const step = passedOverAt(history, project);
    return { kind: 'no-room', step, available: budgetAfter(history, step) };
  }
  if (isBelow(held, cost)) {
    const needed = share.n > 0n && Number(toFraction(cost).div(share).ceil().n);
    return { kind: 'too-few', held, ...(needed && { needed }) };
  }
  const balance = balances[project];
  if (!balance) return { kind: 'short', held };
  const step = fellShortAt(balance, cost);
  if (step) return { kind: 'shares-spent', step };
  return { kind: method === 'ees' ? 'uneven' : 'had-substitutes' };
}

/** A limit is the reason only if money had not already put the project out of reach. */
function stillHadAChance(history: History, project: number, { step }: Limit): boolean {
  if (step === 0 || history.prepared.options.misfit === 'stop') return true;
  const { cost } = history.prepared.election.projects[project];
  const { ruleSteps, hasTopUp, balances } = history;
  const fitsAfter = (done: number): boolean => !isBelow(budgetAfter(history, done), cost);
  const balance = balances[project];
  if (!balance) return fitsAfter(step - 1);
  if (step <= ruleSteps && !isBelow(heldAfter(balance, step - 1), cost)) return true;
  return hasTopUp && fitsAfter(Math.max(step - 1, ruleSteps));
}

function fellShortAt({ start, spent }: SupportersBalance, cost: string): number | undefined {
  let held = start.rounded;
  return spent.find(([, amount]) => isBelow((held = minus(held, amount)), cost))?.[0];
}

/** The steps done when its turn came, where turns are fixed; else when it stopped fitting. */
function passedOverAt(history: History, at: number): number {
  const { prepared, method, steps, scores, winners, ruleSteps } = history;
  const { costs, tieRanks, options, election } = prepared;
  if (method !== 'greedy' || options.substituteGroups.length > 0) {
    return steps.findIndex(({ budgetLeft }) => isBelow(budgetLeft, election.projects[at].cost)) + 1;
  }
  const isAhead = (other: number): boolean =>
    costs[other] === 0n ||
    scores[other] > scores[at] ||
    (scores[other] === scores[at] && tieRanks[other] < tieRanks[at]);
  return winners.slice(0, ruleSteps).filter(isAhead).length;
}
