import { givesShares } from '@/lib/core/counting/catalog';
import { checkPrepared } from '@/lib/core/counting/checks';
import { replayPayments, type Payments } from '@/lib/core/counting/checks/payments';
import {
  indexesOf,
  prepareElection,
  type PreparedElection,
} from '@/lib/core/counting/prepared-election';
import type { Election } from '@/lib/core/counting/election';
import { fromUnits, mostDecimals, toFraction } from '@/lib/core/counting/exact';
import { totalValue } from '@/lib/core/counting/groups';
import type { CountResult } from '@/lib/core/counting/result';
import { againstGreedy, besideEqualShares } from './against-greedy';
import { plain, SHARE_DIGITS, sum, voterFigure } from './amounts';
import { budgetAfter, type History } from './history';
import { firstLimits } from './limits';
import { notesFor } from './notes';
import { supportersBalanceOf } from './balances';
import { reasonFor } from './reasons';
import { REPORT_FORMAT, type Report, type ReportProject, type Shares } from './report';
import { reportSteps } from './steps';

/** Explains a result from its own record, without counting it again. */
export function explain(election: Election, result: CountResult): Report {
  return explainPrepared(prepareElection(election, result.options), result);
}

export function explainPrepared(prepared: PreparedElection, result: CountResult): Report {
  const { election, voters, groups } = prepared;
  const payments = replayPayments(prepared, result);
  const checks = checkPrepared(prepared, result, payments);
  const history = historyOf(prepared, result, payments);
  const { method, steps } = history;
  const unspent = budgetAfter(history, steps.length);
  const against = againstGreedy(history, checks.ejrPlus.violations);
  const equalShares = besideEqualShares(history, against.usual);
  const blank = groups.weights.find((_, at) => groups.starts[at] === groups.starts[at + 1]);
  return {
    format: REPORT_FORMAT,
    ballotType: election.ballotType,
    options: result.options,
    method,
    budget: plain(election.budget),
    spent: sum(steps.map(({ amount }) => amount)),
    unspent,
    ...(result.reserve && { reserve: plain(result.reserve) }),
    ballots: voters,
    blankBallots: blank ?? 0,
    longestBallot: prepared.longestBallot,
    ...(voters > 0 && givesShares(method) && { shares: sharesOf(history) }),
    ...(result.comparison && { comparisonStep: result.comparison }),
    projects: election.projects.map((_, project) => reportProject(history, project)),
    steps,
    against,
    ...(equalShares && { equalShares }),
    fairnessGuaranteed: checks.ejrPlus.guaranteed,
    ...(checks.payments && { paymentsHold: checks.payments.holds }),
    ...(checks.helenka && { helenka: checks.helenka }),
  };
}

function historyOf(prepared: PreparedElection, result: CountResult, payments?: Payments): History {
  const { election, options, supporters, groups } = prepared;
  const decimals = mostDecimals([election.budget, ...election.projects.map(({ cost }) => cost)], 2);
  const replaced = result.comparison?.replaced;
  const winners = indexesOf(prepared, result.funded);
  const stepNumbers = supporters.map((): number | undefined => undefined);
  winners.forEach((project, at) => (stepNumbers[project] = at + 1));
  return {
    prepared,
    result,
    method: replaced ? 'greedy' : options.rule,
    share: toFraction(result.share),
    decimals,
    steps: reportSteps(prepared, result.steps, payments, decimals),
    ruleSteps: result.steps.filter(({ by }) => ['rule', 'comparison', 'reserve'].includes(by))
      .length,
    hasTopUp:
      Boolean(options.topUp || options.decisions) ||
      (!replaced && ['utilitarian', 'add1u'].includes(options.completion)),
    scores: supporters.map((list) => totalValue(list, groups.weights)),
    balances: supporters.map(({ voters }, project) =>
      payments && voters > 0 ? supportersBalanceOf(payments, project, voters, decimals) : undefined,
    ),
    stepNumbers,
    limits: firstLimits(prepared, result),
    winners,
    indexes: new Map(election.projects.map(({ id }, index) => [id, index])),
  };
}

function sharesOf({ prepared, result: { raise }, share }: History): Shares {
  return {
    even: voterFigure(prepared.share.div(prepared.unit), SHARE_DIGITS),
    first: voterFigure(raise ? toFraction(raise.from) : share, SHARE_DIGITS),
    final: voterFigure(share, SHARE_DIGITS),
    ...(raise && { stoppedBy: raise.stoppedBy }),
  };
}

function reportProject(history: History, project: number): ReportProject {
  const { election, supporters } = history.prepared;
  const { id, name, categories = [], cost, question } = election.projects[project];
  const pointDecimals = election.ballotType === 'cardinal' ? election.ballots.pointDecimals : 0;
  const step = history.stepNumbers[project];
  const balance = history.balances[project];
  const reason = reasonFor(history, project);
  return {
    id,
    name: name || `#${id}`,
    categories,
    ...(history.prepared.options.decisions && { question }),
    cost: plain(cost),
    supporters: supporters[project].voters,
    score: fromUnits(history.scores[project], pointDecimals ?? 0),
    ...(step && { step }),
    reason,
    notes: notesFor(history, project, reason),
    ...(balance && { purse: balance }),
  };
}
