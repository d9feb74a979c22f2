import type { ChainedEntry } from '@/lib/core/election/entry-hash';
import type { FrozenBudget, FrozenSettings } from '@/lib/core/election/frozen-settings';
import { ballotsIn, detailsOf } from './log-details';

/** How many ballots the log says came from a file, and what the frozen settings allow. */
export function importedBallots(
  log: readonly ChainedEntry[],
  settings: FrozenSettings,
  budget: FrozenBudget,
): { logged: number; ballots: number; overLimit: number } {
  const entry = detailsOf(log, 'ballots.imported').find((details) => details.budget === budget.id);
  const logged = entry ? ballotsIn(entry) : 0;
  // The first release froze only that the round came from a file, and logged the number.
  const isUnfrozen = !settings.hashedAtClose && settings.projectOrder === 'file';
  const assumed = (isUnfrozen && logged) || 0;
  return { logged, ...(budget.imported ?? { ballots: assumed, overLimit: assumed }) };
}
