import Fraction from 'fraction.js';
import { checkElection } from './check-election';
import { clusterGroups } from './cluster-groups';
import { checkOneAnswerEach, questionsOf } from './decisions';
import type { Election, Project } from './election';
import { CountError } from './errors';
import { compareIntegers, mostDecimals, toFraction, toUnits } from './exact';
import {
  groupBallots,
  listSupporters,
  longestBallot,
  totalValue,
  type Groups,
  type Supporters,
} from './groups';
import { prepareLimits, type Limits } from './limits';
import type { CountOptions, TieBreak } from './options';
import { resolveOptions } from './resolve-options';
import type { Bar } from './result';
import { supportersForCost, supportersForShare } from './thresholds';

/**
 * An election made ready for one set of options: what every rule stands on.
 * Projects are indexes into `election.projects`. Money is in *units*, the currency's smallest
 * part that any amount of this count uses, so that it is always whole.
 */
export interface PreparedElection {
  /** With `options.seats` or `options.decisions`, every cost is 1. */
  readonly election: Election;
  readonly options: CountOptions;
  /** All ballots, blank ones too. */
  readonly voters: number;
  /** Units in one whole of the currency, a power of ten. */
  readonly unit: bigint;
  readonly budget: bigint;
  readonly costs: readonly bigint[];
  /** The budget divided among the voters, in units; 0 without voters. */
  readonly share: Fraction;
  readonly groups: Groups;
  readonly supporters: readonly Supporters[];
  /** A mark's utility is its value times its project's scale. Lexicographic uses positions. */
  readonly scales: readonly Fraction[];
  /** On ranked ballots a mark's position is `longestBallot + 1 - value`. */
  readonly longestBallot: number;
  /** The projects that can win, being supported and past the thresholds, in tie order. */
  readonly candidates: readonly number[];
  /** Each project's place in the tie order; the lower wins. */
  readonly tieRanks: Uint32Array;
  /** The supported projects that a threshold or a withdrawal keeps out. */
  readonly belowThreshold: ReadonlyMap<number, Bar>;
  readonly limits: Limits;
}

/** Checks the election and the options, and prepares them for counting. */
export function prepareElection(
  held: Election,
  given: Partial<CountOptions> = {},
): PreparedElection {
  checkElection(held);
  const options = resolveOptions(held.ballotType, given, held.projects);
  if (options.decisions) checkOneAnswerEach(held);
  const seats = options.decisions ? questionsOf(held.projects).size : options.seats;
  const election = seats === undefined ? held : asCommittee(held, seats);
  const { projects, ballots } = election;

  const decimals = mostDecimals([
    election.budget,
    options.increment,
    ...projects.map(({ cost }) => cost),
    ...options.categoryCaps.map(({ cap }) => cap),
  ]);
  const unit = 10n ** BigInt(decimals);
  const budget = toUnits(election.budget, decimals);
  const costs = projects.map(({ cost }) => toUnits(cost, decimals));

  const voters = ballots.starts.length - 1;
  const longest = longestBallot(election);
  const groups = clusterGroups(groupBallots(election, longest), projects.length);
  const supporters = listSupporters(groups, projects.length);
  const pointDecimals = election.ballotType === 'cardinal' ? (ballots.pointDecimals ?? 0) : 0;
  const point = new Fraction(1n, 10n ** BigInt(pointDecimals));

  const minValue = options.minScore && toFraction(options.minScore).div(point);
  const forShare = supportersForShare(options, voters);
  const barOn = ({ id, cost }: Project, list: Supporters): Bar | undefined => {
    if (options.withdrawn?.includes(id)) return 'withdrawn';
    if (list.voters < options.minSupport) return 'min-support';
    if (minValue && minValue.gt(totalValue(list, groups.weights))) return 'min-score';
    if (list.voters < forShare) return 'min-share';
    const forCost = supportersForCost(options, voters, cost, election.budget);
    return forCost === undefined || list.voters < forCost ? 'min-cost-share' : undefined;
  };
  const belowThreshold = new Map<number, Bar>();
  supporters.forEach((list, project) => {
    const bar = list.voters > 0 && barOn(projects[project], list);
    if (bar) belowThreshold.set(project, bar);
  });

  const order = tieOrder(options.ties, costs, supporters);
  const tieRanks = new Uint32Array(projects.length);
  order.forEach((project, rank) => (tieRanks[project] = rank));

  return {
    election,
    options,
    voters,
    unit,
    budget,
    costs,
    share: voters === 0 ? new Fraction(0) : new Fraction(budget, BigInt(voters)),
    groups,
    supporters,
    scales: costs.map((cost) =>
      options.utility.endsWith('cost') ? point.mul(cost).div(unit) : point,
    ),
    longestBallot: longest,
    candidates: order.filter((p) => supporters[p].voters > 0 && !belowThreshold.has(p)),
    tieRanks,
    belowThreshold,
    limits: prepareLimits(projects, options, decimals),
  };
}

function asCommittee(election: Election, seats: number): Election {
  const projects = election.projects.map((project) => ({ ...project, cost: '1' }));
  return { ...election, budget: String(seats), projects };
}

function tieOrder(
  ties: readonly TieBreak[],
  costs: readonly bigint[],
  supporters: readonly Supporters[],
): number[] {
  const compare: Record<TieBreak, (a: number, b: number) => number> = {
    cheapest: (a, b) => compareIntegers(costs[a], costs[b]),
    dearest: (a, b) => compareIntegers(costs[b], costs[a]),
    'most-votes': (a, b) => supporters[b].voters - supporters[a].voters,
    listed: (a, b) => a - b,
  };
  return [...costs.keys()].sort(
    (a, b) => ties.reduce((order, tieBreak) => order || compare[tieBreak](a, b), 0) || a - b,
  );
}

export function costOf({ costs }: PreparedElection, projects: readonly number[]): bigint {
  return projects.reduce((total, project) => total + costs[project], 0n);
}

export function idsOf({ election }: PreparedElection, projects: readonly number[]): string[] {
  return projects.map((project) => election.projects[project].id);
}

export function indexesOf({ election }: PreparedElection, ids: readonly string[]): number[] {
  const indexes = new Map(election.projects.map(({ id }, index) => [id, index]));
  return ids.map((id) => {
    const index = indexes.get(id);
    if (index === undefined) throw new CountError('unknown-project', `No project "${id}" exists.`);
    return index;
  });
}
