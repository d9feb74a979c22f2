import { FundedSet } from '../funded-set';
import type { PreparedElection } from '../prepared-election';
import type { Amount } from '../election';
import type { CountResult } from '../result';
import { writeMoney } from './money';
import type { Payments } from './payments';

export interface PaymentFault {
  readonly project: string;
  /**
   * `underpaid` and `overpaid`: the payments for a winner do not add up to its cost.
   * `affordable`: a loser's supporters could still buy it.
   * `unrecorded`: the list of winners and the steps do not name it once each.
   */
  readonly fault: 'underpaid' | 'overpaid' | 'affordable' | 'unrecorded';
}

export interface PaymentRow {
  readonly project: string;
  readonly payers: number;
  /** What its supporters paid for it, rounded down to the decimals of the costs, at least two. */
  readonly paid: Amount;
  /** What its supporters hold at the end, rounded down alike. */
  readonly left: Amount;
}

export interface PaymentTable {
  readonly holds: boolean;
  readonly faults: readonly PaymentFault[];
  /** The projects that the rule bought, in order, and then the other supported ones. */
  readonly rows: readonly PaymentRow[];
}

/**
 * Checks the equal-shares part of a `mes` or `ees` result; other results have no payment table.
 * The replay never charges a voter beyond their share or for a project that they do not support,
 * so a record that would need either shows up as an underpaid winner.
 */
export function checkPaymentTable(
  prepared: PreparedElection,
  result: CountResult,
  payments: Payments,
): PaymentTable | undefined {
  if (prepared.options.rule === 'bos') return undefined;
  const { denominator, steps, left } = payments;
  const idOf = (project: number): string => prepared.election.projects[project].id;
  const costOf = (project: number): bigint =>
    prepared.costs[project] * (denominator / prepared.unit);

  const fundedSet = new FundedSet(prepared);
  const faults = unrecorded(result).map((project): PaymentFault => ({
    project,
    fault: 'unrecorded',
  }));
  for (const { project, paid } of steps) {
    fundedSet.add(project);
    if (paid === costOf(project)) continue;
    faults.push({
      project: idOf(project),
      fault: paid < costOf(project) ? 'underpaid' : 'overpaid',
    });
  }
  const canBuy = prepared.options.rule === 'ees' ? canSplitExactly : canPool;
  for (const project of prepared.candidates) {
    if (!fundedSet.isOpen(project) || left[project] < costOf(project)) continue;
    if (canBuy(prepared, payments, project, costOf(project), fundedSet)) {
      faults.push({ project: idOf(project), fault: 'affordable' });
    }
  }

  const amount = (value: bigint): Amount => writeMoney(prepared, value, denominator);
  const losers = [...left.keys()].filter(
    (p) => !fundedSet.has(p) && prepared.supporters[p].voters > 0,
  );
  const rows = [...steps, ...losers.map((project) => ({ project, payers: 0, paid: 0n }))].map(
    ({ project, payers, paid }) => ({
      project: idOf(project),
      payers,
      paid: amount(paid),
      left: amount(left[project]),
    }),
  );
  return { holds: faults.length === 0, faults, rows };
}

function unrecorded({ funded, steps }: CountResult): string[] {
  const lists = [funded, steps.map(({ project }) => project)];
  return [...new Set(lists.flat())].filter((id) =>
    lists.some((list) => !list.includes(id) || list.indexOf(id) !== list.lastIndexOf(id)),
  );
}

/** Whether the supporters who still want a project hold its cost between them. */
function canPool(
  { supporters, groups: { weights } }: PreparedElection,
  { balances }: Payments,
  project: number,
  cost: bigint,
  fundedSet: FundedSet,
): boolean {
  let held = 0n;
  for (const group of supporters[project].groups) {
    if (fundedSet.factor(project, group) > 0n) held += balances[group] * BigInt(weights[group]);
  }
  return held >= cost;
}

/** Whether some of the supporters could each pay a full part of the cost. */
function canSplitExactly(
  { supporters, groups: { weights } }: PreparedElection,
  { balances }: Payments,
  project: number,
  cost: bigint,
): boolean {
  const { groups, values } = supporters[project];
  let able = Array.from(groups, (group, at) => ({ group, value: BigInt(values[at]) }));
  while (able.length > 0) {
    const among = able.reduce((sum, { group, value }) => sum + BigInt(weights[group]) * value, 0n);
    const stillAble = able.filter(({ group, value }) => balances[group] * among >= cost * value);
    if (stillAble.length === able.length) return true;
    able = stillAble;
  }
  return false;
}
