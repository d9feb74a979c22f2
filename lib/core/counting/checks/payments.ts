import type Fraction from 'fraction.js';
import { FundedSet } from '../funded-set';
import { indexesOf, type PreparedElection } from '../prepared-election';
import { gcd, toFraction } from '../exact';
import type { CountResult } from '../result';

export interface PaymentStep {
  readonly project: number;
  readonly paid: bigint;
  /** The voters who paid anything. */
  readonly payers: number;
  /** Those of the payers who gave their last money, which was less than the price. */
  readonly shortPayers: number;
  /** For each project, what its supporters paid in this step. */
  readonly paidBySupportersOf: readonly bigint[];
}

/** Who paid what. Every amount is a whole number over `denominator`, in the currency. */
export interface Payments {
  readonly denominator: bigint;
  readonly share: bigint;
  readonly steps: readonly PaymentStep[];
  /** For each project, what its supporters hold at the end. */
  readonly left: readonly bigint[];
  /** For each group of voters, what each of them holds at the end. */
  readonly balances: readonly bigint[];
}

interface Charge {
  readonly project: number;
  /** What a mark of value 1 is asked to pay, before any substitute factor. */
  readonly rate: bigint;
  readonly depth?: number;
}

/**
 * Works out every payment from the share and the prices that a result records. It trusts no
 * counting code. Returns nothing where the record has no such prices: for rules other than `mes`,
 * `ees` and `bos`, and when the greedy outcome took over.
 */
export function replayPayments(
  prepared: PreparedElection,
  result: CountResult,
): Payments | undefined {
  const { rule } = prepared.options;
  if (!['mes', 'ees', 'bos'].includes(rule) || result.comparison?.replaced) return undefined;

  const fundedSet = new FundedSet(prepared);
  const recorded = result.steps.filter(({ by }) => by === 'rule');
  const projects = indexesOf(
    prepared,
    recorded.map(({ project }) => project),
  );
  const rates = recorded.map(({ price = '0' }, at) =>
    toFraction(price).mul(prepared.scales[projects[at]]).div(fundedSet.denominator(projects[at])),
  );
  const exactShare = toFraction(result.share);
  const denominator = [exactShare, ...rates].reduce(
    (common, { d }) => common * (d / gcd(common, d)),
    prepared.unit,
  );
  const whole = ({ n, d }: Fraction): bigint => n * (denominator / d);

  const share = whole(exactShare);
  const balances = new Array<bigint>(prepared.groups.weights.length).fill(share);
  const steps = projects.map((project, at) => {
    const charge = { project, rate: whole(rates[at]), depth: recorded[at].depth };
    const step = settle(prepared, fundedSet, balances, charge);
    fundedSet.add(project);
    return step;
  });
  const left = prepared.supporters.map(({ voters }, project) =>
    steps.reduce((held, step) => held - step.paidBySupportersOf[project], share * BigInt(voters)),
  );
  return { denominator, share, steps, left, balances };
}

function settle(
  prepared: PreparedElection,
  fundedSet: FundedSet,
  balances: bigint[],
  charge: Charge,
): PaymentStep {
  const { weights, starts, projects } = prepared.groups;
  const paidBySupportersOf = prepared.costs.map(() => 0n);
  let payers = 0;
  let shortPayers = 0;

  for (const [asked, groups] of demands(prepared, fundedSet, charge)) {
    // Full payments are all alike, so they are counted first and multiplied once.
    const fullPayers = new Uint32Array(paidBySupportersOf.length);
    for (const group of groups) {
      const balance = balances[group];
      if (balance === 0n) continue;
      const weight = weights[group];
      if (asked !== EVERYTHING && balance >= asked) {
        balances[group] = balance - asked;
        for (let at = starts[group]; at < starts[group + 1]; at++) {
          fullPayers[projects[at]] += weight;
        }
      } else if (prepared.options.rule === 'ees') continue;
      else {
        balances[group] = 0n;
        shortPayers += weight;
        const paid = weight === 1 ? balance : balance * BigInt(weight);
        for (let at = starts[group]; at < starts[group + 1]; at++) {
          paidBySupportersOf[projects[at]] += paid;
        }
      }
      payers += weight;
    }
    fullPayers.forEach((voters, project) => {
      if (voters > 0) paidBySupportersOf[project] += asked * BigInt(voters);
    });
  }
  const { project } = charge;
  return { project, paid: paidBySupportersOf[project], payers, shortPayers, paidBySupportersOf };
}

const EVERYTHING = -1n;

/** Each amount above 0 that a step asks for, with the groups of voters who are asked for it. */
function demands(
  prepared: PreparedElection,
  fundedSet: FundedSet,
  charge: Charge,
): [bigint, number[]][] {
  const { project, rate, depth = 1 } = charge;
  const { groups, values } = prepared.supporters[project];
  const hasFactors = prepared.limits.substitutes[project] !== undefined;
  const byUtility = new Map<number | bigint, number[]>();
  groups.forEach((group, at) => {
    const utility = hasFactors ? BigInt(values[at]) * fundedSet.factor(project, group) : values[at];
    const alike = byUtility.get(utility);
    if (alike) alike.push(group);
    else byUtility.set(utility, [group]);
  });
  const askedOf = (utility: number | bigint): bigint => {
    if (prepared.options.utility !== 'lexicographic') return rate * BigInt(utility);
    const position = prepared.longestBallot + 1 - Number(utility);
    return position < depth ? EVERYTHING : position === depth ? rate : 0n;
  };
  return Array.from(byUtility, ([utility, alike]): [bigint, number[]] => [
    askedOf(utility),
    alike,
  ]).filter(([asked]) => asked !== 0n);
}
