import Fraction from 'fraction.js';
import type { PreparedElection } from '../../prepared-election';
import { compareIntegers, gcd } from '../../exact';
import type { Purchase } from '../../outcome';
import { least, LowerBounds } from './lower-bounds';

/** The seats that can be filled: a candidate without supporters never wins. */
export function seatsOf({ budget, unit, candidates }: PreparedElection): number {
  return Math.min(Number(budget / unit), candidates.length);
}

/** A committee in the making, and what each candidate would add to its PAV score. */
export class PavScore {
  /** Exact gains are whole numbers over this. */
  readonly denominator: bigint;
  /** The entries that have been updated so far, a measure of work. */
  work = 0;
  /** For each group of voters, how many members it approves. */
  private readonly held: Uint32Array;
  /** At `candidate * levels + k`, the candidate's supporters who approve `k` members. */
  private readonly tally: Uint32Array;
  readonly levels: number;
  private readonly worth: bigint[];
  private readonly roughWorth: Float64Array;

  constructor(private readonly prepared: PreparedElection) {
    this.levels = Math.min(seatsOf(prepared), prepared.longestBallot) + 1;
    const ranks = Array.from({ length: this.levels }, (_, k) => BigInt(k + 1));
    this.denominator = ranks.reduce((common, rank) => common * (rank / gcd(common, rank)), 1n);
    this.worth = ranks.map((rank) => this.denominator / rank);
    this.roughWorth = Float64Array.from(ranks, (rank) => 1 / Number(rank));
    this.held = new Uint32Array(prepared.groups.weights.length);
    this.tally = new Uint32Array(prepared.costs.length * this.levels);
    prepared.supporters.forEach(({ voters }, p) => (this.tally[p * this.levels] = voters));
  }

  /** Seats a candidate, or with -1 unseats one. */
  move(candidate: number, change: 1 | -1): void {
    const { held, tally, levels } = this;
    const { weights, starts, projects } = this.prepared.groups;
    for (const group of this.prepared.supporters[candidate].groups) {
      const [level, weight, end] = [held[group], weights[group], starts[group + 1]];
      held[group] += change;
      for (let at = starts[group]; at < end; at++) {
        const entry = projects[at] * levels + level;
        tally[entry] -= weight;
        tally[entry + change] += weight;
      }
      this.work += end - starts[group];
    }
  }

  roughGain(candidate: number): number {
    const { tally, levels, roughWorth } = this;
    let gain = 0;
    for (let k = 0; k < levels; k++) gain += tally[candidate * levels + k] * roughWorth[k];
    return gain;
  }

  gain(candidate: number): bigint {
    const first = candidate * this.levels;
    return this.worth.reduce((sum, worth, k) => sum + worth * BigInt(this.tally[first + k]), 0n);
  }
}

/** Fills the seats one by one from some candidates in tie order, the greatest gain first. */
export function seatByGain(prepared: PreparedElection, candidates: readonly number[]): Purchase[] {
  const pavScore = new PavScore(prepared);
  const lowerBounds = new LowerBounds(prepared.costs.length, (p) => 1 / pavScore.roughGain(p));
  const purchases: Purchase[] = [];
  let open = candidates;
  while (purchases.length < seatsOf(prepared)) {
    const pricings = lowerBounds
      .mayBeCheapest(open)
      .map((p) => ({ project: p, gain: pavScore.gain(p) }));
    const { best, tiedWith } = least(pricings, (a, b) => compareIntegers(b.gain, a.gain));
    const { project, gain } = best;
    purchases.push({ project, gain: new Fraction(gain, pavScore.denominator), tiedWith });
    pavScore.move(project, 1);
    open = open.filter((other) => other !== project);
  }
  return purchases;
}
