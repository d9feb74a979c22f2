import { canonicalJson } from '@/lib/core/basics/canonical-json';
import { raisesByIncrement } from '@/lib/core/counting/catalog';
import { count } from '@/lib/core/counting/count';
import type { Election } from '@/lib/core/counting/election';
import { CountError } from '@/lib/core/counting/errors';
import { mostDecimals, toFraction, toUnits } from '@/lib/core/counting/exact';
import type { CountOptions } from '@/lib/core/counting/options';
import { resolveOptions } from '@/lib/core/counting/resolve-options';
import type { CountResult } from '@/lib/core/counting/result';
import { shortCountHooks } from '@/lib/core/counting/short-count';
import { supportersForShare } from '@/lib/core/counting/thresholds';
import {
  declaredOptions,
  declaresRule,
  type Declaration,
} from '@/lib/core/formats/pabulib/declared';
import { FileError } from '@/lib/core/formats/file-error';
import { pabulibScores } from '@/lib/core/formats/pabulib/scores';

/** The lines of META that say how a file is counted. */
export type RuleLines = { readonly rule: string; readonly min_project_score_threshold?: string };

type Outcome = Pick<CountResult, 'options' | 'funded' | 'fractions'>;

/** The nearest of Pabulib's names. Release 0.1.0 wrote it whatever the winners, and expects it. */
export function nearestRule({ rule, completion, comparison }: CountOptions): string {
  if (rule === 'greedy') return 'greedy';
  if (rule !== 'mes') return 'unknown';
  const raised = raisesByIncrement(completion);
  return `equalshares${raised ? '/add1' : ''}${comparison === 'none' ? '' : '-comparison'}`;
}

/** Names a rule only if it gives these winners, as read here and as Pabulib's checker reads it. */
export function ruleLines(election: Election, result: Outcome, unit: string): RuleLines {
  const named = namesFor(election, result.options).find((lines) => {
    const file = { meta: { ...lines, unit }, projects: election.projects };
    if (!givesWinners(election, file, result)) return false;
    return passesChecker(election, declaredOptions(file).options, result);
  });
  return named ?? { rule: 'unknown' };
}

/** The plainest first. */
function namesFor(election: Election, options: CountOptions): RuleLines[] {
  const rule = nearestRule(options);
  if (options.rule === 'mes') {
    return [...new Set([rule, rule.replace('-comparison', '')])].map((name) => ({ rule: name }));
  }
  if (options.rule !== 'greedy') return [];
  const min_project_score_threshold = String(leastScore(election, options));
  if (!options.misfit) return [{ rule }, { rule: 'greedy-threshold', min_project_score_threshold }];
  return [...(options.lastFit ? ['greedy-custom'] : []), 'greedy-no-skip'].flatMap((name) => [
    { rule: name },
    { rule: name, min_project_score_threshold },
  ]);
}

/** At least 1, since Pabulib's greedy would fund a project without votes. */
function leastScore({ ballotType, ballots }: Election, options: CountOptions): bigint {
  const scores = [1n, toFraction(options.minScore ?? '0').ceil().n];
  if (ballotType === 'approval') {
    scores.push(BigInt(options.minSupport), supportersForShare(options, ballots.starts.length - 1));
  }
  return scores.reduce((a, b) => (b > a ? b : a));
}

/** Whether a file declares the result's own rule, in a way that gives its winners. */
export function givesWinners(election: Election, file: Declaration, result: Outcome): boolean {
  if (!declaresRule(file)) return false;
  try {
    const { options, approximate } = declaredOptions(file);
    return (
      !approximate && options.rule === result.options.rule && countsAlike(election, options, result)
    );
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}

function countsAlike(election: Election, given: Partial<CountOptions>, result: Outcome): boolean {
  if (Object.values(result.fractions ?? {}).some((part) => part !== '1/1')) return false;
  try {
    const options = resolveOptions(election.ballotType, given);
    if (canonicalJson(options) === canonicalJson(result.options)) return true;
    return sameIds(count(election, options, shortCountHooks()).funded, result.funded);
  } catch (error) {
    if (error instanceof CountError) return false;
    throw error;
  }
}

const sameIds = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((id) => b.includes(id));

/** Pabulib's checker counts too, and reads some details of a rule differently. */
function passesChecker(
  election: Election,
  declared: Partial<CountOptions>,
  result: Outcome,
): boolean {
  if (declared.rule === 'greedy') return sameIds(checkersGreedy(election, declared), result.funded);
  if (election.ballotType !== 'approval' || declared.completion !== 'add1') return true;
  // Its add1 goes up in whole shares, and never ends if no share can overspend.
  const voted = new Set(election.ballots.projects);
  return (
    voted.size > result.funded.length &&
    countsAlike(election, { ...declared, start: 'whole' }, result)
  );
}

/** By the file's own `score` or `votes`, with ties in listed order and no need for a single vote. */
function checkersGreedy(election: Election, declared: Partial<CountOptions>): string[] {
  const { minScore = '0', misfit, lastFit, withdrawn } = declared;
  const { projects, budget, ballots } = election;
  const decimals = mostDecimals([budget, ...projects.map(({ cost }) => cost)]);
  const least = toUnits(minScore, ballots.pointDecimals ?? 0);
  const scores = pabulibScores(election);
  let left = toUnits(budget, decimals);
  const funded: string[] = [];
  for (const at of [...projects.keys()].sort((a, b) => Number(scores[b] - scores[a]))) {
    const { id } = projects[at];
    const cost = toUnits(projects[at].cost, decimals);
    if (lastFit === undefined && (scores[at] < least || withdrawn?.includes(id))) continue;
    if (cost <= left) {
      funded.push(id);
      left -= cost;
    } else if (misfit === 'stop') {
      return lastFit && toFraction(lastFit).mul(cost).lte(left) ? [...funded, id] : funded;
    }
  }
  return funded;
}
