import Fraction from 'fraction.js';
import { Basket } from './basket';
import { RULE_TRAITS } from './catalog';
import { countPreferences } from './comparison';
import { idsOf, indexesOf, type Contest } from './contest';
import type { Ratio } from './election';
import { mostDecimals, toFixedDown, toRatio } from './exact';
import { projectsOf, type Outcome, type Purchase } from './outcome';
import type { ComparisonStep, CountResult, Exclusion, Step } from './result';
import { greedy } from './rules/greedy';
import { topUp } from './top-up';

type Credited = Purchase & Pick<Step, 'by'>;

/** Applies the top-up and the comparison step to a rule's outcome, and writes the record. */
export function conclude(contest: Contest, outcome: Outcome): CountResult {
  const { options, unit, costs, election } = contest;
  let purchases = credit(outcome.purchases, 'rule');
  if (options.completion === 'utilitarian' || options.completion === 'add1u') {
    const added = topUp(withoutDivisible(contest, purchases), projectsOf(purchases));
    purchases.push(...credit(added, 'utilitarian'));
  }

  let comparison: ComparisonStep | undefined;
  if (options.comparison !== 'none') {
    const byRule = projectsOf(purchases);
    const usual = greedy(contest).purchases;
    const votes = countPreferences(contest, options.comparison, byRule, projectsOf(usual));
    const replaced = votes.preferGreedy > votes.preferRule;
    comparison = { ...votes, replaced, ...(replaced && { fundedByRule: idsOf(contest, byRule) }) };
    if (replaced) purchases = credit(usual, 'comparison');
  }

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
  const decimals = mostDecimals(stated, 2);
  const { raise, share = contest.share } = outcome;
  return {
    options,
    ballots: contest.voters,
    funded: idsOf(contest, funded),
    spent: toFixedDown({ n: spent.n, d: spent.d * unit }, decimals),
    share: toRatio(share.div(unit)),
    ...(RULE_TRAITS[options.rule].fundsParts && {
      fractions: Object.fromEntries(
        [...parts].map(([project, part]) => [election.projects[project].id, toRatio(part)]),
      ),
    }),
    steps: purchases.map((purchase) => toStep(contest, purchase)),
    excluded: exclusions(contest, funded),
    ...(raise && {
      raise: {
        from: toRatio(raise.from.div(unit)),
        fundedAtStart: idsOf(contest, raise.fundedAtStart),
        stoppedBy: raise.stoppedBy,
      },
    }),
    ...(comparison && { comparison }),
  };
}

/** The top-up adds whole projects only, and may spend what the partly funded ones did not get. */
function withoutDivisible(contest: Contest, purchases: readonly Purchase[]): Contest {
  if (contest.options.divisible.length === 0) return contest;
  const divisible = new Set(indexesOf(contest, contest.options.divisible));
  const { n, d } = purchases.reduce(
    (sum, { project, fraction = 1 }) =>
      sum.add(new Fraction(1).sub(fraction).mul(contest.costs[project])),
    new Fraction(0),
  );
  const candidates = contest.candidates.filter((project) => !divisible.has(project));
  return { ...contest, budget: contest.budget + n / d, candidates };
}

function credit(purchases: readonly Purchase[], by: Step['by']): Credited[] {
  return purchases.map((purchase) => ({ ...purchase, by }));
}

function toStep(contest: Contest, purchase: Credited): Step {
  const { project, by, price, depth, fraction, tiedWith = [] } = purchase;
  const { lastPrice, payers, covered, load, portion, gain } = purchase;
  const money = (units: Fraction): Ratio =>
    toRatio(contest.unit === 1n ? units : units.div(contest.unit));
  return {
    project: contest.election.projects[project].id,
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
    ...(tiedWith.length > 0 && { tiedWith: idsOf(contest, tiedWith) }),
  };
}

function exclusions(contest: Contest, funded: readonly number[]): Exclusion[] {
  const basket = new Basket(contest, funded);
  return contest.election.projects.flatMap(({ id }, project) => {
    if (basket.has(project) || contest.supporters[project].voters === 0) return [];
    const reason = contest.belowThreshold.get(project);
    const barrier = reason ? { reason } : basket.barrier(project);
    return barrier ? [{ project: id, ...barrier }] : [];
  });
}
