import type { Amount } from '@/lib/core/counting/election';
import type { CountResult } from '@/lib/core/counting/result';
import type { ChainedEntry } from '@/lib/core/election/entry-hash';
import type { StandingBudget } from '@/lib/core/election/frozen-settings';
import {
  leftoverFault,
  passOnLeftovers,
  receivedBy,
  withReceived,
} from '@/lib/core/election/leftovers';
import { budgetOutcomes } from './check-log';
import { Unverifiable } from './findings';
import { ballotsIn, type Details, detailsOf } from './log-details';
import type { BundleFiles, Manifest } from './manifest';
import { budgetsOf, readResults } from './read-bundle';

/** What a bundle claims of one budget. Every claim is checked by counting again. */
export interface CountedBudget {
  /** Its amount includes what it received. */
  readonly budget: StandingBudget;
  readonly received?: Amount;
  readonly passedOn?: Amount;
  /** Absent if the budget was set aside. */
  readonly published?: CountResult;
  /** The details of the log entry that ended its count. */
  readonly logged?: Details;
}

export function countedBudgets(
  files: BundleFiles,
  manifest: Manifest,
  log: readonly ChainedEntry[],
): CountedBudget[] {
  const budgets = budgetsOf(manifest);
  const setAside = detailsOf(log, 'budget.set-aside').map(({ budget }) => budget);
  const expected = budgets.filter(({ id }) => !setAside.includes(id));
  const listed = readResults(files);
  if (listed.length !== expected.length || listed.some(({ id }, at) => id !== expected[at].id)) {
    throw new Unverifiable({ code: 'budgets-differ' });
  }
  if (leftoverFault(budgets)) throw new Unverifiable({ code: 'leftovers-unworkable' });

  const results = new Map(listed.map(({ id, ...result }) => [id, result]));
  const logged = new Map(budgetOutcomes(log).map((details) => [details.budget, details]));
  const { transfers } = passOnLeftovers(
    budgets,
    (id) => ballotsIn(logged.get(id) ?? {}),
    (id) => results.get(id)?.spent,
  );
  return budgets.map((budget) => ({
    budget: withReceived(budget, transfers),
    received: receivedBy(budget.id, transfers),
    passedOn: transfers.find(({ from }) => from === budget.id)?.amount,
    published: results.get(budget.id),
    logged: logged.get(budget.id),
  }));
}
