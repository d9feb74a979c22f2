import type { Contest } from '../../contest';
import type { Supporters } from '../../groups';

/** Groups of voters with the value that each gives a project, equal values side by side. */
export type Marks = Pick<Supporters, 'groups' | 'values'>;

/** The supporters of a project who share a purse and give it the same value. */
export interface Holding {
  readonly purse: number;
  readonly value: number;
  voters: number;
}

/**
 * Voters who have paid alike hold the same balance, so slow arithmetic is done once for all of
 * them. All start in purse 0; a payment moves them to a purse whose parent is the one they had.
 */
export class Purses {
  /** For each group of voters, its purse. */
  readonly of: Uint32Array;
  readonly parents: Uint32Array;
  /** For each purse, the step that opened it, and the value that its voters paid for. */
  readonly steps: Int32Array;
  readonly values: Float64Array;
  count = 1;
  private readonly latest: Uint32Array;

  constructor(private readonly contest: Contest) {
    const capacity = contest.groups.projects.length + 1;
    this.of = new Uint32Array(contest.groups.weights.length);
    this.parents = new Uint32Array(capacity);
    this.steps = new Int32Array(capacity);
    this.values = new Float64Array(capacity);
    this.latest = new Uint32Array(capacity);
  }

  /** Goes back to an earlier `of` and `count`. */
  restore(of: Uint32Array, count: number): void {
    this.of.set(of);
    this.count = count;
  }

  /** Moves the payers of a step to new purses, and returns the first of those. */
  split(step: number, { groups, values }: Marks): number {
    const { of, latest, parents } = this;
    const first = this.count;
    let count = first;
    for (let at = 0; at < groups.length; at++) {
      const parent = of[groups[at]];
      let purse = latest[parent];
      const isOpen = purse >= first && purse < count && parents[purse] === parent;
      if (!isOpen || this.values[purse] !== values[at]) {
        purse = latest[parent] = count++;
        parents[purse] = parent;
        this.steps[purse] = step;
        this.values[purse] = values[at];
      }
      of[groups[at]] = purse;
    }
    this.count = count;
    return first;
  }

  holdings({ groups, values }: Marks): Holding[] {
    const { weights } = this.contest.groups;
    const holdings: Holding[] = [];
    for (let at = 0; at < groups.length; at++) {
      const purse = this.of[groups[at]];
      const slot = this.latest[purse];
      const known = slot < holdings.length ? holdings[slot] : undefined;
      if (known?.purse === purse && known.value === values[at]) known.voters += weights[groups[at]];
      else {
        this.latest[purse] = holdings.length;
        holdings.push({ purse, value: values[at], voters: weights[groups[at]] });
      }
    }
    return holdings;
  }
}

/** A copy of a project's supporters, the highest value first. */
export function marksByValue({ groups, values }: Supporters): Marks {
  const byValue = new Map<number, number[]>();
  for (let at = 0; at < groups.length; at++) {
    const alike = byValue.get(values[at]);
    if (alike) alike.push(groups[at]);
    else byValue.set(values[at], [groups[at]]);
  }
  const marks = { groups: groups.slice(), values: values.slice() };
  let from = 0;
  for (const [value, alike] of [...byValue].sort(([a], [b]) => b - a)) {
    marks.groups.set(alike, from);
    marks.values.fill(value, from, (from += alike.length));
  }
  return marks;
}

/** Moves the marks that pass a test to the front, in order, and returns them. */
export function keepMarks(marks: Marks, passes: (group: number) => boolean): Marks {
  const { groups, values } = marks;
  let kept = 0;
  for (let at = 0; at < groups.length; at++) {
    if (!passes(groups[at])) continue;
    groups[kept] = groups[at];
    values[kept++] = values[at];
  }
  return { groups: groups.subarray(0, kept), values: values.subarray(0, kept) };
}
