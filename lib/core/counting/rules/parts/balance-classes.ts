import type { PreparedElection } from '../../prepared-election';
import type { Supporters } from '../../groups';

/** Groups of voters with the value that each gives a project, equal values side by side. */
export type Marks = Pick<Supporters, 'groups' | 'values'>;

/** The supporters of a project who share a class and give it the same value. */
export interface SupporterClass {
  readonly balanceClass: number;
  readonly value: number;
  voters: number;
}

/**
 * Voters who have paid alike hold the same balance, so slow arithmetic is done once for all of
 * them. All start in class 0; a payment moves them to a class whose parent is the one they had.
 */
export class BalanceClasses {
  /** For each group of voters, its class. */
  readonly of: Uint32Array;
  readonly parents: Uint32Array;
  /** For each class, the step that opened it, and the value that its voters paid for. */
  readonly steps: Int32Array;
  readonly values: Float64Array;
  count = 1;
  private readonly latest: Uint32Array;

  constructor(private readonly prepared: PreparedElection) {
    const capacity = prepared.groups.projects.length + 1;
    this.of = new Uint32Array(prepared.groups.weights.length);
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

  /** Moves the payers of a step to new classes, and returns the first of those. */
  split(step: number, { groups, values }: Marks): number {
    const { of, latest, parents } = this;
    const first = this.count;
    let count = first;
    for (let at = 0; at < groups.length; at++) {
      const parent = of[groups[at]];
      let balanceClass = latest[parent];
      const isOpen =
        balanceClass >= first && balanceClass < count && parents[balanceClass] === parent;
      if (!isOpen || this.values[balanceClass] !== values[at]) {
        balanceClass = latest[parent] = count++;
        parents[balanceClass] = parent;
        this.steps[balanceClass] = step;
        this.values[balanceClass] = values[at];
      }
      of[groups[at]] = balanceClass;
    }
    this.count = count;
    return first;
  }

  supporterClasses({ groups, values }: Marks): SupporterClass[] {
    const { weights } = this.prepared.groups;
    const supporterClasses: SupporterClass[] = [];
    for (let at = 0; at < groups.length; at++) {
      const balanceClass = this.of[groups[at]];
      const slot = this.latest[balanceClass];
      const known = slot < supporterClasses.length ? supporterClasses[slot] : undefined;
      if (known?.balanceClass === balanceClass && known.value === values[at])
        known.voters += weights[groups[at]];
      else {
        this.latest[balanceClass] = supporterClasses.length;
        supporterClasses.push({ balanceClass, value: values[at], voters: weights[groups[at]] });
      }
    }
    return supporterClasses;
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
