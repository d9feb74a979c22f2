import type { PreparedElection } from '../prepared-election';
import { CountError } from '../errors';
import { compareIntegers } from '../exact';
import { approximate } from '../mes/price';
import type { Outcome } from '../outcome';
import type { CountHooks } from '../result';
import { MARGIN } from './parts/lower-bounds';
import { seatByGain, PavScore, seatsOf } from './parts/pav-score';

export const MAX_CANDIDATES = 200;
/** In tally entries read or written, a few seconds' worth. */
const MAX_WORK = 5e8;
/** Exact arithmetic is about this much slower. */
const EXACT_COST = 30;

/**
 * Proportional Approval Voting: the committee with the highest score. Of equal committees it takes
 * the one with the earliest member in tie order that the other lacks.
 */
export function pav(prepared: PreparedElection, hooks: CountHooks): Outcome {
  if (prepared.candidates.length > MAX_CANDIDATES) {
    refuse(`takes at most ${MAX_CANDIDATES} supported candidates`);
  }
  const winners = new Search(prepared, hooks).run();
  // The order of the seats decides nothing here, so a tie in it is none of the result.
  const purchases = seatByGain(prepared, winners).map(({ project, gain }) => ({ project, gain }));
  return { purchases };
}

function refuse(reason: string): never {
  const message = `pav has to search through committees, and ${reason}. seq-pav has no such limit.`;
  throw new CountError('limit-exceeded', message, 'rule');
}

/** Branch and bound. Gains only fall as seats fill, so the best present gains bound the rest. */
class Search {
  private readonly pavScore: PavScore;
  private readonly members: number[] = [];
  private readonly gains: Float64Array;
  /** For each candidate, those whom it could replace in any committee to make a preferred one. */
  private readonly lesser = new Map<number, Set<number>>();
  private best = { members: [] as number[], score: -1n, roughScore: -1 };

  constructor(
    private readonly prepared: PreparedElection,
    private readonly hooks: CountHooks,
  ) {
    this.pavScore = new PavScore(prepared);
    this.gains = new Float64Array(prepared.costs.length);
    const { candidates, supporters, tieRanks } = prepared;
    for (const candidate of candidates) {
      const { groups, voters } = supporters[candidate];
      const approving = new Set(groups);
      const lesser = candidates.filter(
        (other) =>
          (supporters[other].voters - voters || tieRanks[candidate] - tieRanks[other]) < 0 &&
          supporters[other].groups.every((group) => approving.has(group)),
      );
      this.lesser.set(candidate, new Set(lesser));
    }
  }

  /** The winners, in tie order. */
  run(): number[] {
    this.extend([...this.prepared.candidates], seatsOf(this.prepared), 0n);
    return this.best.members;
  }

  private extend(open: number[], seats: number, score: bigint): void {
    const { pavScore, gains, members } = this;
    const { tieRanks } = this.prepared;
    if (seats === 0) return this.keepIfBest(score);
    if (pavScore.work > MAX_WORK) {
      refuse(`this election needs more than its limit of ${MAX_WORK.toLocaleString('en')} steps`);
    }
    this.hooks.onProgress?.({ done: Math.min(1, pavScore.work / MAX_WORK) });

    for (const candidate of open) gains[candidate] = pavScore.roughGain(candidate);
    pavScore.work += open.length * (pavScore.levels + EXACT_COST);
    open.sort((a, b) => gains[b] - gains[a] || tieRanks[a] - tieRanks[b]);
    const gainOf = gains.slice();
    const roughScore = approximate(score, pavScore.denominator);

    while (open.length >= seats) {
      let bound = roughScore;
      for (let at = 0; at < seats; at++) bound += gainOf[open[at]];
      if (bound * MARGIN < this.best.roughScore) return;
      if (bound < this.best.roughScore * MARGIN && !this.mayImprove(open, seats, score)) return;

      const [candidate, ...rest] = open;
      const gain = pavScore.gain(candidate);
      members.push(candidate);
      if (seats > 1) pavScore.move(candidate, 1);
      this.extend(rest.slice(), seats - 1, score + gain);
      if (seats > 1) pavScore.move(candidate, -1);
      members.pop();
      const lesser = this.lesser.get(candidate)!;
      open = rest.filter((other) => !lesser.has(other));
    }
  }

  /** The bound again, exactly. A branch that can only tie has to win the tie. */
  private mayImprove(open: readonly number[], seats: number, score: bigint): boolean {
    const { pavScore } = this;
    pavScore.work += open.length * pavScore.levels * EXACT_COST;
    const bound = open
      .map((candidate) => pavScore.gain(candidate))
      .sort((a, b) => compareIntegers(b, a))
      .slice(0, seats)
      .reduce((sum, gain) => sum + gain, score);
    return this.beatsBest(bound, [...this.members, ...this.inTieOrder(open).slice(0, seats)]);
  }

  private keepIfBest(score: bigint): void {
    if (!this.beatsBest(score, this.members)) return;
    const roughScore = approximate(score, this.pavScore.denominator);
    this.best = { members: this.inTieOrder(this.members), score, roughScore };
  }

  private beatsBest(score: bigint, members: readonly number[]): boolean {
    if (score !== this.best.score) return score > this.best.score;
    const { tieRanks } = this.prepared;
    const order = this.inTieOrder(members).reduce(
      (found, member, at) => found || tieRanks[member] - tieRanks[this.best.members[at]],
      0,
    );
    return order < 0;
  }

  private inTieOrder(candidates: readonly number[]): number[] {
    return candidates.toSorted((a, b) => this.prepared.tieRanks[a] - this.prepared.tieRanks[b]);
  }
}
