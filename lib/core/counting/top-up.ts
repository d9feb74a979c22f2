import Fraction from 'fraction.js';
import { FundedSet } from './funded-set';
import type { PreparedElection } from './prepared-election';
import { fillByPriority, type Priority } from './fill';
import type { Purchase } from './outcome';

/** The utilitarian completion: spends what is left on the projects with most utility per cost. */
export function topUp(prepared: PreparedElection, funded: readonly number[]): Purchase[] {
  const fundedSet = new FundedSet(prepared, funded);
  return fillByPriority(prepared, fundedSet, (project) =>
    prepared.options.utility === 'lexicographic'
      ? placesPerCost(prepared, project)
      : [fundedSet.score(project).mul(prepared.scales[project]).div(prepared.costs[project])],
  );
}

function placesPerCost(prepared: PreparedElection, project: number): Priority {
  const { groups, values } = prepared.supporters[project];
  const places = new Uint32Array(prepared.longestBallot);
  for (let at = 0; at < groups.length; at++) {
    places[prepared.longestBallot - values[at]] += prepared.groups.weights[groups[at]];
  }
  return Array.from(places, (voters) => new Fraction(BigInt(voters), prepared.costs[project]));
}
