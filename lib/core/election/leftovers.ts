import type { Amount } from '@/lib/core/counting/election';
import { unspentOf } from '@/lib/core/counting/unspent';
import { Decimal, sumAmounts, toAmount } from './amounts';
import type { FrozenBudget } from './frozen-settings';

export type LinkedBudget = Pick<FrozenBudget, 'id' | 'district' | 'leftover' | 'residents'>;
type FundedBudget = LinkedBudget & Pick<FrozenBudget, 'amount'>;

/** The id of the budget that receives each giver's leftover, by the giver's id. */
type Receivers = ReadonlyMap<string, string>;

export interface Transfer {
  readonly from: string;
  readonly to: string;
  readonly amount: Amount;
}

export const givesByTurnout = ({ leftover }: LinkedBudget): boolean =>
  leftover?.to === 'highest-turnout';

/** The district's budget with the most ballots for each resident; of equals, the first listed. */
export function highestTurnout(
  budgets: readonly LinkedBudget[],
  ballotsOf: (id: string) => number,
): string | undefined {
  const isHigher = (a: LinkedBudget, b: LinkedBudget): boolean =>
    new Decimal(ballotsOf(a.id))
      .times(b.residents!)
      .gt(new Decimal(ballotsOf(b.id)).times(a.residents!));
  const [first, ...others] = budgets.filter(({ district, residents }) => district && residents);
  return first && others.reduce((best, next) => (isHigher(next, best) ? next : best), first).id;
}

function receiversOf(budgets: readonly LinkedBudget[], highest: string | undefined): Receivers {
  const receivers = new Map<string, string>();
  for (const { id, leftover } of budgets) {
    if (leftover?.to === 'budget') receivers.set(id, leftover.budget);
    // The district with the highest turnout keeps its own.
    else if (leftover && highest !== undefined && highest !== id) receivers.set(id, highest);
  }
  return receivers;
}

/** Givers before their receivers, and otherwise as listed. Budgets on a cycle are left out. */
function giversFirst<Budget extends LinkedBudget>(
  budgets: readonly Budget[],
  receivers: Receivers,
): Budget[] {
  const waiting = new Set(budgets);
  const order = [];
  const isReady = ({ id }: Budget): boolean =>
    ![...waiting].some((giver) => receivers.get(giver.id) === id);
  for (let next; (next = [...waiting].find(isReady)); waiting.delete(next)) order.push(next);
  return order;
}

export interface LeftoverFault {
  readonly code: 'cycle' | 'unknown-receiver' | 'no-districts' | 'no-residents';
  readonly budget: string;
}

/** Why these budgets could not be counted, whichever district has the highest turnout. */
export function leftoverFault(budgets: readonly LinkedBudget[]): LeftoverFault | undefined {
  const ids = new Set(budgets.map(({ id }) => id));
  const astray = budgets.find(
    ({ leftover }) => leftover?.to === 'budget' && !ids.has(leftover.budget),
  );
  if (astray) return { code: 'unknown-receiver', budget: astray.id };

  const giver = budgets.find(givesByTurnout);
  const districts = giver ? budgets.filter(({ district }) => district) : [];
  if (giver && districts.length === 0) return { code: 'no-districts', budget: giver.id };
  const unmeasured = districts.find(({ residents }) => !residents);
  if (unmeasured) return { code: 'no-residents', budget: unmeasured.id };

  for (const highest of [undefined, ...districts]) {
    const order = giversFirst(budgets, receiversOf(budgets, highest?.id));
    const stuck = budgets.find((budget) => !order.includes(budget));
    if (stuck) return { code: 'cycle', budget: stuck.id };
  }
}

export interface Leftovers<Budget> {
  /** The order in which the budgets can be counted. */
  readonly order: readonly Budget[];
  readonly receivers: Receivers;
  /** One for each giver that has a result, even if it left nothing. */
  readonly transfers: readonly Transfer[];
}

/** Follows the money. `spentOf` gives nothing for a budget without a result. */
export function passOnLeftovers<Budget extends FundedBudget>(
  budgets: readonly Budget[],
  ballotsOf: (id: string) => number,
  spentOf: (id: string) => Amount | undefined,
): Leftovers<Budget> {
  const receivers = receiversOf(budgets, highestTurnout(budgets, ballotsOf));
  const order = giversFirst(budgets, receivers);
  const transfers: Transfer[] = [];
  for (const budget of order) {
    const [to, spent] = [receivers.get(budget.id), spentOf(budget.id)];
    if (to === undefined || spent === undefined) continue;
    const left = unspentOf(withReceived(budget, transfers).amount, { spent });
    transfers.push({ from: budget.id, to, amount: toAmount(left) });
  }
  return { order, receivers, transfers };
}

/** `undefined` if no budget gives to this one. */
export function receivedBy(id: string, transfers: readonly Transfer[]): Amount | undefined {
  const amounts = transfers.filter(({ to }) => to === id).map(({ amount }) => amount);
  return amounts.length > 0 ? toAmount(sumAmounts(amounts)) : undefined;
}

/** The budget with the amount that it is counted with. */
export function withReceived<Budget extends Pick<FrozenBudget, 'id' | 'amount'>>(
  budget: Budget,
  transfers: readonly Transfer[],
): Budget {
  const received = receivedBy(budget.id, transfers);
  return received ? { ...budget, amount: toAmount(sumAmounts([budget.amount, received])) } : budget;
}

/** What voters are told of one budget's leftovers before the vote. */
export interface LeftoverNote {
  /** A budget's name, or `null` for the district with the highest turnout. */
  readonly givesTo?: string | null;
  readonly receives?: boolean;
  readonly receivesIfHighest?: boolean;
}

export function leftoverNote(
  budgets: readonly (LinkedBudget & { readonly name: string })[],
  { id, district, leftover }: LinkedBudget,
): LeftoverNote {
  const receiver = leftover?.to === 'budget' && budgets.find((to) => to.id === leftover.budget);
  return {
    givesTo: receiver ? receiver.name : leftover && null,
    receives: budgets.some(({ leftover }) => leftover?.to === 'budget' && leftover.budget === id),
    receivesIfHighest:
      !!district && budgets.some((giver) => giver.id !== id && givesByTurnout(giver)),
  };
}
