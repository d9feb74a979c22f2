import Fraction from 'fraction.js';
import { Basket } from './basket';
import type { Contest } from './contest';
import { fillByMerit, type Merit } from './fill';
import type { Purchase } from './outcome';

/** The utilitarian completion: spends what is left on the projects with most utility per cost. */
export function topUp(contest: Contest, funded: readonly number[]): Purchase[] {
  const basket = new Basket(contest, funded);
  return fillByMerit(contest, basket, (project) =>
    contest.options.utility === 'lexicographic'
      ? placesPerCost(contest, project)
      : [basket.score(project).mul(contest.scales[project]).div(contest.costs[project])],
  );
}

function placesPerCost(contest: Contest, project: number): Merit {
  const { groups, values } = contest.supporters[project];
  const places = new Uint32Array(contest.longestBallot);
  for (let at = 0; at < groups.length; at++) {
    places[contest.longestBallot - values[at]] += contest.groups.weights[groups[at]];
  }
  return Array.from(places, (voters) => new Fraction(BigInt(voters), contest.costs[project]));
}
