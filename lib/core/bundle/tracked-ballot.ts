import type { Choice } from '@/lib/core/counting/election';
import type { FrozenSettings, StandingBudget } from '@/lib/core/election/frozen-settings';
import { fullName } from '@/lib/core/election/questions';

/** What anyone who holds a tracker may learn. */
export interface TrackedBallot {
  readonly budget: string;
  readonly ranked: boolean;
  /** Absent when the round publishes trackers apart from ballots. */
  readonly choices?: readonly { readonly name: string; readonly points?: number }[];
  /** The names of projects whose marks were left out. */
  readonly withdrawn: readonly string[];
}

/** A tracker however it was copied from a receipt, or `undefined` if it cannot be one. */
export function cleanTracker(typed: string): string | undefined {
  const digits = typed
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
  const tracker = digits.replaceAll('o', '0').replace(/[il]/g, '1');
  return /^[0-9a-f]{32}$/.test(tracker) ? tracker : undefined;
}

export function trackedBallot(
  settings: FrozenSettings,
  budget: StandingBudget,
  choices: readonly Choice[],
): TrackedBallot {
  const frozen = settings.budgets.find(({ id }) => id === budget.id)!;
  const names = new Map(frozen.projects.map((project) => [project.id, fullName(project)]));
  const nameOf = (id: string): string => names.get(id) ?? id;
  const counted = choices
    .filter(({ project }) => !budget.withdrawn.includes(project))
    .map(({ project, points }) => ({ name: nameOf(project), points }));
  return {
    budget: budget.name,
    ranked: budget.ballotType === 'ranked',
    choices: settings.separateTrackers ? undefined : counted,
    withdrawn: budget.withdrawn.map(nameOf),
  };
}
