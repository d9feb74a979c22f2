import type { PreparedElection } from '../../prepared-election';
import { CountError } from '../../errors';
import { gcd } from '../../exact';
import { totalValue } from '../../groups';
import { approximate } from '../../mes/price';

const MAX_DIGITS = 10_000;
const MAX_DENOMINATOR = 10n ** BigInt(MAX_DIGITS);

/**
 * The voters' money under rules that buy in thousands of slices. Each project has a *payment*: what it
 * has charged so far for a mark of value 1. Whoever still has money has paid every payment in full, so
 * an exact balance follows from the payments and is worked out only when its double is too close to
 * call. Exact amounts are whole numbers over `denominator`, in units.
 */
export class SlicePayments {
  denominator: bigint;
  /** For each project, the total value and the number of its supporters who have money. */
  readonly backing: bigint[];
  readonly backers: Uint32Array;
  /** For each group of voters; Infinity once it has run out, which keeps it from every minimum. */
  readonly rough: Float64Array;
  private share: bigint;
  private payments: bigint[];
  private charges = 0;
  private emptiedGroups = 0;
  private readonly groups: Uint32Array[];
  private readonly values: Float64Array[];
  private readonly sizes: number[];

  constructor(private readonly prepared: PreparedElection) {
    const { share, supporters, groups, budget } = prepared;
    this.denominator = share.d;
    this.share = share.n;
    this.payments = supporters.map(() => 0n);
    this.backing = supporters.map((list) => (budget > 0n ? totalValue(list, groups.weights) : 0n));
    this.backers = Uint32Array.from(supporters, ({ voters }) => (budget > 0n ? voters : 0));
    this.rough = new Float64Array(groups.weights.length).fill(share.valueOf());
    this.groups = supporters.map((list) => list.groups.slice());
    this.values = supporters.map((list) => list.values.slice());
    this.sizes = supporters.map((list) => list.groups.length);
  }

  /** The most by which a rough balance can be off: each charge rounds a few times. */
  get error(): number {
    return (this.charges + 2) * 2 ** -49 * this.prepared.share.valueOf();
  }

  /** The part of the groups that have run out. */
  get progress(): number {
    return this.emptiedGroups / this.rough.length;
  }

  /** The groups that support a project and have money. */
  withMoney(project: number): Uint32Array {
    const groups = this.groups[project].subarray(0, this.sizes[project]);
    return groups.filter((group) => this.rough[group] < Infinity);
  }

  balance(group: number): bigint {
    const { starts, projects, values } = this.prepared.groups;
    let balance = this.share;
    for (let at = starts[group]; at < starts[group + 1]; at++) {
      const payment = this.payments[projects[at]];
      if (payment !== 0n) balance -= values[at] === 1 ? payment : payment * BigInt(values[at]);
    }
    return balance;
  }

  /** What some groups of approval voters hold between them. */
  heldBy(groups: readonly number[]): bigint {
    const { weights, starts, projects } = this.prepared.groups;
    const payers = new Uint32Array(this.payments.length);
    let voters = 0;
    for (const group of groups) {
      voters += weights[group];
      for (let at = starts[group]; at < starts[group + 1]; at++) {
        payers[projects[at]] += weights[group];
      }
    }
    return this.payments.reduce(
      (held, payment, project) =>
        payers[project] > 0 ? held - payment * BigInt(payers[project]) : held,
      this.share * BigInt(voters),
    );
  }

  /** The least balance per unit of value among a project's supporters who have money. */
  poorest(project: number): { balance: bigint; value: bigint } {
    const { rough, error } = this;
    const [groups, values, size] = [
      this.groups[project],
      this.values[project],
      this.sizes[project],
    ];
    const near: number[] = [];
    let ceiling = Number.MAX_VALUE / 2 ** 64;
    for (let at = 0; at < size; at++) {
      const balance = rough[groups[at]];
      if (balance - error > ceiling * values[at]) continue;
      ceiling = Math.min(ceiling, (balance + error) / values[at]);
      near.push(at);
    }
    return near
      .filter((at) => rough[groups[at]] - error <= ceiling * values[at])
      .map((at) => ({ balance: this.balance(groups[at]), value: BigInt(values[at]) }))
      .reduce((a, b) => (b.balance * a.value < a.balance * b.value ? b : a));
  }

  /**
   * Charges a project's supporters `amount / among` for each unit of value, or what they have.
   * Returns by how much that made the denominator grow.
   */
  charge(project: number, amount: bigint, among: bigint): bigint {
    const common = among === 1n ? 1n : gcd(amount, among);
    const growth = among / common;
    if (growth > 1n) this.refine(growth);
    this.payments[project] += amount / common;
    this.charges++;

    const { rough, error } = this;
    const rate = approximate(amount / common, this.denominator);
    const [groups, values, size] = [
      this.groups[project],
      this.values[project],
      this.sizes[project],
    ];
    let kept = 0;
    for (let at = 0; at < size; at++) {
      const group = groups[at];
      const balance = rough[group] - rate * values[at];
      if (balance === Infinity) continue;
      if (balance < -error || (balance <= error && this.balance(group) <= 0n))
        this.markEmptied(group);
      else {
        rough[group] = balance;
        groups[kept] = group;
        values[kept++] = values[at];
      }
    }
    this.sizes[project] = kept;
    return growth;
  }

  private refine(growth: bigint): void {
    this.denominator *= growth;
    if (this.denominator > MAX_DENOMINATOR) {
      throw new CountError(
        'limit-exceeded',
        `${this.prepared.options.rule} cannot count this election exactly: its balances need ` +
          `fractions of over ${MAX_DIGITS} digits. Another rule, such as mes, can count it.`,
        'rule',
      );
    }
    this.share *= growth;
    this.payments = this.payments.map((payment) => payment * growth);
  }

  private markEmptied(group: number): void {
    const { weights, starts, projects, values } = this.prepared.groups;
    this.rough[group] = Infinity;
    this.emptiedGroups++;
    const weight = BigInt(weights[group]);
    for (let at = starts[group]; at < starts[group + 1]; at++) {
      this.backers[projects[at]] -= weights[group];
      this.backing[projects[at]] -= values[at] === 1 ? weight : weight * BigInt(values[at]);
    }
  }
}
