import type { FundedSet } from '../funded-set';
import type { PreparedElection } from '../prepared-election';
import { totalValue } from '../groups';

/**
 * The money of every group of voters, in doubles, and the few loops over it in which a count
 * spends its time.
 *
 * A group's *utility* in a project is its number of voters times their whole utility, so at a given
 * *rate* it pays the lesser of its money and `rate * utility`. A project's utilities lie in *tiers*:
 * one for each position under `lexicographic`, otherwise one in all. Tier `t` of project `p` has
 * the number `p * tiers + t`.
 */
export interface RoughBalances {
  readonly tiers: number;
  readonly money: Float64Array;
  /** Where each tier starts in `groups` and `utilities`. It ends where the next one starts. */
  readonly starts: Int32Array;
  readonly groups: Int32Array;
  readonly utilities: Float64Array;
  /** Each project's rate if every supporter could pay in full; 0 under `lexicographic`. */
  readonly openingRates: Float64Array;
  /** After weighing: the money of those who cannot pay the rate, then the utilities of the others. */
  readonly split: Float64Array;
  reset(share: number): void;
  /** Applies the substitute factors that a funded set brings about. */
  applySubstitutes(project: number, fundedSet: FundedSet): void;
  held(tier: number): number;
  splitAt(tier: number, rate: number): void;
  /** Weighs the same tier again, at a rate within `NEARBY` of the first, in far less time. */
  splitAgain(rate: number): void;
  /** Takes the rate from those who have it and all from the others, and returns the sum taken. */
  charge(tier: number, rate: number): number;
  empty(tier: number): number;
}

export const NEARBY = 0.02;
/** A little wider, so that rounding cannot leave out anyone who changes sides nearby. */
const BAND = NEARBY * 1.01;

// Closures and not a class: the engine compiles arrays that a closure holds as constants, which
// doubles the speed of these loops. They also avoid branches that a processor cannot predict.
export function createRoughBalances(prepared: PreparedElection): RoughBalances {
  const { weights } = prepared.groups;
  const { tiers, starts, groups, utilities } = layOutUtilities(prepared);
  const money = new Float64Array(weights.length);
  const split = new Float64Array(2);
  // The supporters who can only just pay, or only just not, and the sums of all the others.
  const borderline = new Int32Array(weights.length);
  const clear = new Float64Array(2);
  let borderlineCount = 0;

  function splitAgain(rate: number): void {
    let poorMoney = clear[0];
    let richUtility = clear[1];
    for (let next = 0; next < borderlineCount; next++) {
      const held = money[groups[borderline[next]]];
      const utility = utilities[borderline[next]];
      const isRich = +(held >= rate * utility);
      poorMoney += held - held * isRich;
      richUtility += utility * isRich;
    }
    split[0] = poorMoney;
    split[1] = richUtility;
  }

  return {
    tiers,
    money,
    starts,
    groups,
    utilities,
    openingRates: openingRatesOf(prepared),
    split,
    splitAgain,

    reset(share) {
      for (let group = 0; group < money.length; group++) money[group] = weights[group] * share;
    },

    applySubstitutes(project, fundedSet) {
      const { values } = prepared.supporters[project];
      for (let at = starts[project]; at < starts[project + 1]; at++) {
        const factor = Number(fundedSet.factor(project, groups[at]));
        utilities[at] = weights[groups[at]] * values[at - starts[project]] * factor;
      }
    },

    held(tier) {
      let held = 0;
      for (let at = starts[tier], end = starts[tier + 1]; at < end; at++) held += money[groups[at]];
      return held;
    },

    splitAt(tier, rate) {
      let poorMoney = 0;
      let richUtility = 0;
      let count = 0;
      for (let at = starts[tier], end = starts[tier + 1]; at < end; at++) {
        const held = money[groups[at]];
        const utility = utilities[at];
        const asked = rate * utility;
        if (Math.abs(held - asked) <= asked * BAND) borderline[count++] = at;
        else {
          const isRich = +(held > asked);
          poorMoney += held - held * isRich;
          richUtility += utility * isRich;
        }
      }
      clear[0] = poorMoney;
      clear[1] = richUtility;
      borderlineCount = count;
      splitAgain(rate);
    },

    charge(tier, rate) {
      let taken = 0;
      for (let at = starts[tier], end = starts[tier + 1]; at < end; at++) {
        const group = groups[at];
        const held = money[group];
        const spare = held - rate * utilities[at];
        const left = (spare + Math.abs(spare)) * 0.5;
        money[group] = left;
        taken += held - left;
      }
      return taken;
    },

    empty(tier) {
      let taken = 0;
      for (let at = starts[tier], end = starts[tier + 1]; at < end; at++) {
        taken += money[groups[at]];
        money[groups[at]] = 0;
      }
      return taken;
    },
  };
}

function openingRatesOf({
  costs,
  supporters,
  groups,
  limits,
  options,
}: PreparedElection): Float64Array {
  if (options.utility === 'lexicographic') return new Float64Array(costs.length);
  return Float64Array.from(costs, (cost, project) => {
    const factor = limits.substitutes[project]?.factors[0] ?? 1n;
    return Number(cost) / Number(totalValue(supporters[project], groups.weights) * factor);
  });
}

function layOutUtilities(
  prepared: PreparedElection,
): Pick<RoughBalances, 'tiers' | 'starts' | 'groups' | 'utilities'> {
  const { weights, projects: marks } = prepared.groups;
  const lexicographic = prepared.options.utility === 'lexicographic';
  const tiers = lexicographic ? prepared.longestBallot : 1;
  const starts = new Int32Array(prepared.supporters.length * tiers + 1);
  const allGroups = new Int32Array(marks.length);
  const utilities = new Float64Array(marks.length);

  prepared.supporters.forEach(({ groups, values }, project) => {
    const own = starts.subarray(project * tiers, (project + 1) * tiers + 1);
    if (lexicographic) for (let at = 0; at < values.length; at++) own[tiers + 1 - values[at]]++;
    else own[1] = groups.length;
    for (let tier = 0; tier < tiers; tier++) own[tier + 1] += own[tier];
    const next = own.slice();
    for (let at = 0; at < groups.length; at++) {
      const to = next[lexicographic ? tiers - values[at] : 0]++;
      allGroups[to] = groups[at];
      utilities[to] = weights[groups[at]] * (lexicographic ? 1 : values[at]);
    }
  });
  return { tiers, starts, groups: allGroups, utilities };
}
