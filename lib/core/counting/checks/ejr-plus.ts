import type { PreparedElection } from '../prepared-election';
import { toFraction } from '../exact';
import { limitsProportionality } from '../resolve-options';
import type { CountResult } from '../result';
import type { Satisfaction } from './satisfaction';

/**
 * Supporters of a loser who are owed more. Even with that project added, none of them would get
 * more than their joint part of the budget.
 */
export interface EjrPlusViolation {
  readonly project: string;
  /** The size of the largest such set of supporters. */
  readonly voters: number;
}

/**
 * The violations of EJR+ up to one project, in listed order. On cardinal and ranked ballots every
 * supported project counts as approved. Of a partly funded project, the missing part is the loser.
 */
export function findEjrPlusViolations(
  prepared: PreparedElection,
  { denominator, spentOn, amounts, rising }: Satisfaction,
): EjrPlusViolation[] {
  const { weights, starts, projects } = prepared.groups;
  const voters = BigInt(prepared.voters);
  const budget = prepared.budget * denominator;
  const missing = prepared.costs.map((cost, p) => cost * denominator - (spentOn.get(p) ?? 0n));
  const isLoser = missing.map((amount, project) => amount > 0n || !spentOn.has(project));
  const share = Number(prepared.budget) / prepared.voters;
  const roughlyMissing = missing.map((amount) => Number(amount / denominator));

  const poorest = new Uint32Array(missing.length);
  const owed = new Uint32Array(missing.length);
  for (const group of rising) {
    const roughAmount = Number(amounts[group] / denominator);
    for (let at = starts[group]; at < starts[group + 1]; at++) {
      const project = projects[at];
      if (!isLoser[project]) continue;
      const size = (poorest[project] += weights[group]);
      if (roughAmount + roughlyMissing[project] > size * share * 1.000001) continue;
      if (voters * (amounts[group] + missing[project]) <= BigInt(size) * budget) {
        owed[project] = size;
      }
    }
  }
  return prepared.election.projects.flatMap(({ id }, project) =>
    owed[project] > 0 ? [{ project: id, voters: owed[project] }] : [],
  );
}

/** Whether the way a result was counted rules out every violation. */
export function guaranteesEjrPlus(prepared: PreparedElection, result: CountResult): boolean {
  const { rule, utility, substituteGroups, divisible } = prepared.options;
  return (
    ['mes', 'ees', 'gmes'].includes(rule) &&
    utility === 'cost' &&
    substituteGroups.length + divisible.length === 0 &&
    !limitsProportionality(prepared.options) &&
    !result.comparison?.replaced &&
    toFraction(result.share).mul(prepared.unit).gte(prepared.share)
  );
}
