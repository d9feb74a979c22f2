import { sha256Hex } from '@/lib/core/basics/hash';
import type { Election } from '@/lib/core/counting/election';
import { mostDecimals, toUnits } from '@/lib/core/counting/exact';
import type { StandingBudget } from '@/lib/core/election/frozen-settings';
import type { CategoryLimit } from '@/lib/core/formats/pabulib/types';
import { ballotLines, textToLines } from './ballot-lines';
import { type Finding, firstFew } from './findings';
import { ballotsIn } from './log-details';

interface PublishedBallots {
  readonly election: Election;
  readonly voterIds: readonly string[];
  readonly checks: string;
  /** Only when they are published apart. */
  readonly trackers?: string;
}

/** That these are the ballots which the log says were counted, and if not, which ones differ. */
export function checkBallots(
  { election, voterIds, checks, trackers }: PublishedBallots,
  logged: Readonly<Record<string, unknown>>,
): Finding[] {
  const lines = ballotLines(election, voterIds);
  const unseen = new Map(textToLines(checks).map((line) => line.split(';') as [string, string]));
  const differing: Finding[] = [];
  voterIds.forEach((ballot, at) => {
    const check = unseen.get(ballot);
    if (!unseen.delete(ballot)) differing.push({ code: 'ballot-added', ballot });
    else if (check !== lines.checkAt(at)) differing.push({ code: 'ballot-changed', ballot });
  });
  for (const ballot of unseen.keys()) differing.push({ code: 'ballot-removed', ballot });

  const findings = firstFew(differing);
  if (voterIds.length !== logged.ballots) {
    findings.push({
      code: 'ballot-count-differs',
      found: voterIds.length,
      expected: ballotsIn(logged),
    });
  } else if (sha256Hex(lines.bytes) !== logged.ballotsSha256) {
    findings.push({ code: 'ballots-differ' });
  }
  if (trackers !== undefined) {
    const oneEach = new Set(textToLines(trackers)).size === voterIds.length;
    if (!oneEach || sha256Hex(trackers) !== logged.trackersSha256)
      findings.push({ code: 'trackers-differ' });
  }
  return findings;
}

/** Only maximums: a withdrawal can take a ballot below a minimum that it met when it was cast. */
export function ballotsOverLimit(
  { ballots }: Election,
  { limits, projects }: Pick<StandingBudget, 'limits'> & Pick<Election, 'projects'>,
): number[] {
  const { maxPoints = Infinity, maxSumPoints = Infinity, byCategory = [] } = limits;
  const ceilings = [limits, ...byCategory].map((limit) => ceilingOf(limit, projects));

  const over: number[] = [];
  for (let at = 0; at < ballots.starts.length - 1; at++) {
    const [from, to] = [ballots.starts[at], ballots.starts[at + 1]];
    let [sum, highest] = [0, 0];
    for (let mark = from; mark < to; mark++) {
      const points = (ballots.points?.[mark] ?? 0) / 10 ** (ballots.pointDecimals ?? 0);
      sum += points;
      highest = Math.max(highest, points);
    }
    const isOver = ceilings.some((exceeds) => exceeds(ballots.projects, from, to));
    if (isOver || sum > maxSumPoints || highest > maxPoints) {
      over.push(at);
    }
  }
  return over;
}

/** `excused` imported ballots may pass a maximum, as their own city accepted them. */
export function checkLimits(
  { election, voterIds }: PublishedBallots,
  budget: StandingBudget,
  excused: number,
): Finding[] {
  const over = ballotsOverLimit(election, budget);
  if (over.length <= excused) return [];
  if (excused > 0) return [{ code: 'too-many-over-limit', found: over.length, expected: excused }];
  return firstFew(over.map((at) => ({ code: 'ballot-over-limit', ballot: voterIds[at] })));
}

/** Tells whether a run of marks holds too many or too dear projects, of a category if one is named. */
function ceilingOf(
  { category, maxLength = Infinity, maxSumCost }: Partial<CategoryLimit>,
  projects: Election['projects'],
): (marks: ArrayLike<number>, from: number, to: number) => boolean {
  const amounts = [maxSumCost ?? '0', ...projects.map(({ cost }) => cost)];
  const decimals = mostDecimals(amounts);
  const [mostCost, ...costs] = amounts.map((amount) => toUnits(amount, decimals));
  const counts = projects.map(
    ({ categories }) => category === undefined || categories?.includes(category),
  );
  return (marks, from, to) => {
    let [length, cost] = [0, 0n];
    for (let mark = from; mark < to; mark++) {
      if (!counts[marks[mark]]) continue;
      length++;
      if (maxSumCost !== undefined) cost += costs[marks[mark]];
    }
    return length > maxLength || cost > mostCost;
  };
}
