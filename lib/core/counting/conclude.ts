import Fraction from 'fraction.js';
import { FundedSet } from './funded-set';
import { mayFundParts } from './catalog';
import { countPreferences } from './comparison';
import { idsOf, indexesOf, type PreparedElection } from './prepared-election';
import type { Ratio } from './election';
import { mostDecimals, toFixedDown, toRatio } from './exact';
import { afterTheCount, lastSteps } from './last-steps';
import { projectsOf, type Outcome, type Purchase } from './outcome';
import type { ComparisonStep, CountResult, Exclusion, Step } from './result';
import { greedy } from './rules/greedy';
import { topUp } from './top-up';

type Credited = Purchase & Pick<Step, 'by'>;

/** Applies the completion, the comparison step and the last steps to a rule's outcome, and writes the record. */
export function conclude(prepared: PreparedElection, outcome: Outcome): CountResult {
  const { options, unit, costs, election } = prepared;
  let purchases = credit(outcome.purchases, 'rule');
  if (options.completion === 'utilitarian' || options.completion === 'add1u') {
    const added = topUp(withoutDivisible(prepared, purchases), projectsOf(purchases));
    purchases.push(...credit(added, 'utilitarian'));
  }

  let comparison: ComparisonStep | undefined;
  if (options.comparison !== 'none') {
    const byRule = projectsOf(purchases);
    const usual = greedy(prepared).purchases;
    const votes = countPreferences(prepared, options.comparison, byRule, projectsOf(usual));
    const replaced = votes.preferGreedy > votes.preferRule;
    comparison = { ...votes, replaced, ...(replaced && { fundedByRule: idsOf(prepared, byRule) }) };
    if (replaced) purchases = credit(usual, 'comparison');
  }
  purchases.push(...credit(lastSteps(prepared, projectsOf(purchases)), 'rule'));

  const parts = new Map<number, Fraction>();
  // Left unreduced, since reducing the long fractions of fres takes longer than counting them.
  let spent = { n: 0n, d: 1n };
  for (const { project, fraction = new Fraction(1) } of purchases) {
    const { n, d } = fraction;
    parts.set(project, fraction);
    spent = { n: spent.n * d + costs[project] * n * spent.d, d: spent.d * d };
  }
  const funded = [...parts.keys()];
  const stated = election.projects.map(({ cost }) => cost);
  // Under these two a figure depends on the budget's own decimals.
  if (options.lastPart || options.lastFit !== undefined) stated.push(election.budget);
  const decimals = mostDecimals(stated, 2);
  const excess = spent.n - prepared.budget * spent.d;
  const { raise, stoppedAt, share = prepared.share } = outcome;
  return {
    options,
    ballots: prepared.voters,
    funded: idsOf(prepared, funded),
    spent: toFixedDown({ n: spent.n, d: spent.d * unit }, decimals),
    ...(excess > 0n && { reserve: toFixedDown({ n: excess, d: spent.d * unit }, decimals) }),
    ...(stoppedAt !== undefined && { stoppedAt: election.projects[stoppedAt].id }),
    share: toRatio(share.div(unit)),
    ...(mayFundParts(options) && {
      fractions: Object.fromEntries(
        [...parts].map(([project, part]) => [election.projects[project].id, toRatio(part)]),
      ),
    }),
    steps: purchases.map((purchase) => toStep(prepared, purchase)),
    excluded: exclusions(afterTheCount(prepared), purchases),
    ...(raise && {
      raise: {
        from: toRatio(raise.from.div(unit)),
        fundedAtStart: idsOf(prepared, raise.fundedAtStart),
        stoppedBy: raise.stoppedBy,
      },
    }),
    ...(comparison && { comparison }),
  };
}

/** The top-up adds whole projects only, and may spend what the partly funded ones did not get. */
function withoutDivisible(
  prepared: PreparedElection,
  purchases: readonly Purchase[],
): PreparedElection {
  if (prepared.options.divisible.length === 0) return prepared;
  const divisible = new Set(indexesOf(prepared, prepared.options.divisible));
  const { n, d } = purchases.reduce(
    (sum, { project, fraction = 1 }) =>
      sum.add(new Fraction(1).sub(fraction).mul(prepared.costs[project])),
    new Fraction(0),
  );
  const candidates = prepared.candidates.filter((project) => !divisible.has(project));
  return { ...prepared, budget: prepared.budget + n / d, candidates };
}

function credit(purchases: readonly Purchase[], by: Step['by']): Credited[] {
  return purchases.map((purchase) => ({ by, ...purchase }));
}

function toStep(prepared: PreparedElection, purchase: Credited): Step {
  const { project, by, price, depth, fraction, tiedWith = [] } = purchase;
  const { lastPrice, payers, covered, load, portion, gain } = purchase;
  const money = (units: Fraction): Ratio =>
    toRatio(prepared.unit === 1n ? units : units.div(prepared.unit));
  return {
    project: prepared.election.projects[project].id,
    by,
    ...(price && { price: money(price) }),
    ...(depth !== undefined && { depth }),
    ...(fraction && { fraction: toRatio(fraction) }),
    ...(lastPrice && { lastPrice: money(lastPrice) }),
    ...(payers !== undefined && { payers }),
    ...(covered && { covered: toRatio(covered) }),
    ...(load && { load: money(load) }),
    ...(portion && { portion: toRatio(portion) }),
    ...(gain && { gain: toRatio(gain) }),
    ...(tiedWith.length > 0 && { tiedWith: idsOf(prepared, tiedWith) }),
  };
}

function exclusions(prepared: PreparedElection, purchases: readonly Purchase[]): Exclusion[] {
  // The last part comes when all else is settled, so it keeps nothing out.
  const last = purchases.find(({ by }) => by === 'last-part');
  const fundedSet = new FundedSet(prepared, projectsOf(purchases.filter((p) => p !== last)));
  return prepared.election.projects.flatMap(({ id }, project) => {
    if (fundedSet.has(project) || prepared.supporters[project].voters === 0) return [];
    const reason = prepared.belowThreshold.get(project);
    const exclusion = reason ? { reason } : fundedSet.exclusion(project);
    return exclusion ? [{ project: id, ...exclusion }] : [];
  });
}
