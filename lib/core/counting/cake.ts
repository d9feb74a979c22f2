import Fraction from 'fraction.js';
import { refuseElection } from './check-election';
import { indexesOf, prepareElection, type PreparedElection } from './prepared-election';
import { countPrepared } from './count';
import type { Amount, Ballots, Election } from './election';
import { CountError } from './errors';
import {
  compareIntegers,
  isAmount,
  mostDecimals,
  toFixedDown,
  toFraction,
  toRatio,
  toUnits,
} from './exact';
import type { CountOptions } from './options';
import type { CountHooks, CountResult, Step } from './result';

/** A stretch that one voter approves, measured in money from 0 to the cost of the project. */
export interface ApprovedPart {
  /** The ballot's place in the election, from 0. */
  readonly ballot: number;
  readonly project: string;
  readonly from: Amount;
  readonly to: Amount;
}

/** A stretch that every voter approves either all of or none of. Its ends are in `Cake.scale`. */
interface Piece {
  readonly project: number;
  readonly from: bigint;
  readonly to: bigint;
}

const MAX_PIECES = 2000;
const MAX_MARKS = 20_000_000;

/**
 * Counts by `gmes` where voters approve parts of projects. A project that any part names is
 * divisible. A ballot that marks it and gives no part of it approves all of it.
 */
export function countCake(
  election: Election,
  parts: readonly ApprovedPart[],
  options: Partial<CountOptions> = {},
  hooks: CountHooks = {},
): CountResult {
  return new Cake(election, parts, options).count(hooks);
}

/** Cuts the projects wherever an approved part ends, and counts the pieces as projects. */
export class Cake {
  /** The uncut election, in which whoever approves a part of a project supports it. */
  readonly prepared: PreparedElection;
  private readonly decimals: number;
  private readonly scale: bigint;
  /** For each ballot that gives parts, and each project of those, the stretches it approves. */
  private readonly stretches = new Map<number, Map<number, Piece[]>>();
  /** Left to right, the projects lying in tie order. */
  private readonly pieces: Piece[];

  constructor(election: Election, parts: readonly ApprovedPart[], given: Partial<CountOptions>) {
    if ((given.rule ?? 'gmes') !== 'gmes') {
      const message = `Only gmes counts approvals of parts of a project; ${given.rule} does not.`;
      throw new CountError('unsuitable-options', message, 'rule');
    }
    const divisible = [...new Set([...(given.divisible ?? []), ...parts.map((p) => p.project)])];
    const options = { ...given, rule: 'gmes' as const, divisible };
    const unmarked = prepareElection(election, options);
    const projects = indexesOf(
      unmarked,
      parts.map(({ project }) => project),
    );
    parts.forEach((part, at) => checkPart(unmarked, part, projects[at]));

    const costs = unmarked.election.projects.map(({ cost }) => cost);
    const amounts = [...costs, ...parts.flatMap(({ from, to }) => [from, to])];
    this.decimals = mostDecimals(amounts, 1);
    this.scale = 10n ** BigInt(this.decimals);
    const ends = costs.map((cost) => [0n, toUnits(cost, this.decimals)]);
    parts.forEach((part, at) => {
      const project = projects[at];
      const [from, to] = [part.from, part.to].map((end) => toUnits(end, this.decimals));
      const own = this.stretches.get(part.ballot) ?? new Map<number, Piece[]>();
      this.stretches.set(part.ballot, own);
      own.set(project, [...(own.get(project) ?? []), { project, from, to }]);
      ends[project].push(from, to);
    });

    const ballots = rewrite(election.ballots, (marks, ballot) => [
      ...new Set([...marks, ...(this.stretches.get(ballot)?.keys() ?? [])]),
    ]);
    this.prepared = prepareElection({ ...election, ballots }, options);
    const { tieRanks } = this.prepared;
    this.pieces = [...costs.keys()]
      .sort((a, b) => tieRanks[a] - tieRanks[b])
      .flatMap((project) => cutAt(project, ends[project]));
    if (this.pieces.length - costs.length > MAX_PIECES) {
      throw new CountError('limit-exceeded', `The parts may make at most ${MAX_PIECES} cuts.`);
    }
  }

  count(hooks: CountHooks): CountResult {
    const { options, election } = this.prepared;
    const divisible = new Set(indexesOf(this.prepared, options.divisible));
    const cut = prepareElection(this.cutElection(), {
      ...options,
      ties: ['listed'],
      seats: undefined,
      // A threshold is passed or missed by the whole project, not by each piece.
      ...{ minSupport: 0, minScore: undefined, minShare: undefined, minCostShare: undefined },
      withdrawn: this.pieces.flatMap(({ project }, at) =>
        this.prepared.belowThreshold.has(project) ? `${at}` : [],
      ),
      divisible: this.pieces.flatMap(({ project }, at) => (divisible.has(project) ? `${at}` : [])),
    });
    const result = countPrepared(cut, hooks);
    const steps = result.steps.map((step) => this.uncut(step));
    const fractions = new Map<string, Fraction>();
    for (const { project, fraction = '1' } of steps) {
      fractions.set(project, toFraction(fraction).add(fractions.get(project) ?? 0));
    }
    const stated = election.projects.map(({ cost }) => cost);
    const decimals = mostDecimals(stated, 2);
    return {
      ...result,
      options,
      funded: [...fractions.keys()],
      spent: toFixedDown(toFraction(result.spent), decimals),
      fractions: Object.fromEntries([...fractions].map(([id, part]) => [id, toRatio(part)])),
      steps,
      excluded: [...this.prepared.belowThreshold].map(([project, reason]) => ({
        project: election.projects[project].id,
        reason,
      })),
    };
  }

  /** The pieces have their places as ids. */
  private cutElection(): Election {
    const { pieces, prepared } = this;
    const piecesOf = prepared.costs.map((): number[] => []);
    pieces.forEach(({ project }, at) => piecesOf[project].push(at));
    const ballots = rewrite(prepared.election.ballots, (marks, ballot) =>
      marks.flatMap((project) => {
        const approved = this.stretches.get(ballot)?.get(project);
        return piecesOf[project].filter(
          (at) =>
            !approved ||
            approved.some(({ from, to }) => from <= pieces[at].from && pieces[at].to <= to),
        );
      }),
    );
    const projects = pieces.map(({ from, to }, at) => ({
      id: `${at}`,
      cost: toFixedDown(new Fraction(to - from, this.scale), this.decimals),
    }));
    return { ...prepared.election, projects, ballots };
  }

  /** A step on a piece, as a step on its project. */
  private uncut({ tiedWith = [], ...step }: Step): Step {
    const { projects } = this.prepared.election;
    const idOf = (piece: string): string => projects[this.pieces[Number(piece)].project].id;
    const project = idOf(step.project);
    const rivals = [...new Set(tiedWith.map(idOf))].filter((id) => id !== project);
    const renamed = { ...step, project, ...(rivals.length > 0 && { tiedWith: rivals }) };
    const piece = this.pieces[Number(step.project)];
    if (!step.fraction || piece.to === 0n) return renamed;

    const from = new Fraction(piece.from, this.scale);
    const length = toFraction(step.fraction).mul(new Fraction(piece.to - piece.from, this.scale));
    return {
      ...renamed,
      fraction: toRatio(length.div(toFraction(projects[piece.project].cost))),
      interval: { from: toRatio(from), to: toRatio(from.add(length)) },
    };
  }
}

function checkPart(
  { election, voters }: PreparedElection,
  part: ApprovedPart,
  project: number,
): void {
  const { ballot, from, to } = part;
  if (!Number.isInteger(ballot) || ballot < 0 || ballot >= voters) {
    refuseElection(`A part names ballot ${ballot}, but the ballots run from 0 to ${voters - 1}.`);
  }
  const { id, cost } = election.projects[project];
  const isInside =
    isAmount(from) &&
    isAmount(to) &&
    toFraction(from).lt(toFraction(to)) &&
    toFraction(to).lte(toFraction(cost));
  if (!isInside) {
    refuseElection(
      `A part of "${id}" must run from a lower to a higher amount between 0 and its cost of ` +
        `${cost}, not from ${from} to ${to}.`,
    );
  }
}

function cutAt(project: number, ends: readonly bigint[]): Piece[] {
  const points = [...new Set(ends)].sort(compareIntegers);
  if (points.length === 1) return [{ project, from: 0n, to: 0n }];
  return points.slice(1).map((to, at) => ({ project, from: points[at], to }));
}

function rewrite(ballots: Ballots, change: (marks: number[], ballot: number) => number[]): Ballots {
  const starts = new Uint32Array(ballots.starts.length);
  const projects: number[] = [];
  for (let ballot = 0; ballot + 1 < starts.length; ballot++) {
    const marks = ballots.projects.subarray(ballots.starts[ballot], ballots.starts[ballot + 1]);
    for (const mark of change(Array.from(marks), ballot)) projects.push(mark);
    starts[ballot + 1] = projects.length;
    if (projects.length > MAX_MARKS) {
      const message = `Cut into pieces, the ballots may hold at most ${MAX_MARKS} marks.`;
      throw new CountError('limit-exceeded', message);
    }
  }
  return { starts, projects: Uint32Array.from(projects) };
}
