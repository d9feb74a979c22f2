import type { BallotType, Election } from '@/lib/core/counting/election';
import type { CountOptions } from '@/lib/core/counting/options';
import type { CountResult } from '@/lib/core/counting/result';
import { sumAmounts } from '@/lib/core/election/amounts';
import type { FrozenSettings, StandingBudget } from '@/lib/core/election/frozen-settings';
import { MARKED_2 } from '@/lib/core/formats/pabulib/official';
import type { PabulibLimits, PabulibProject } from '@/lib/core/formats/pabulib/types';
import type { PabulibMeta } from '@/lib/core/formats/pabulib/write';
import { optionFlags } from './option-flags';
import { ruleLines } from './pabulib-rule';

/** Without a result, the file names no rule. */
export function pabulibMeta(
  settings: FrozenSettings,
  budget: StandingBudget,
  closedAt: string,
  election: Election,
  result?: CountResult,
): PabulibMeta {
  const day = new Intl.DateTimeFormat('en-GB', { timeZone: settings.timeZone, dateStyle: 'short' });
  const dateOf = (instant: string): string => day.format(new Date(instant)).replaceAll('/', '.');
  const { origin = {} } = budget;
  const unit = origin.unit || settings.city || budget.name;
  const comments = [
    ...(result && paidInPart(result).length > 0 ? [MARKED_2] : []),
    flagsComment(election.ballotType, result?.options ?? budget.options),
  ];
  const allFit = sumAmounts(election.projects.map(({ cost }) => cost)).lte(election.budget);
  return {
    description: settings.name,
    country: origin.country || settings.country || 'unknown',
    unit,
    district: origin.district ?? budget.district ?? undefined,
    subunit: origin.subunit ?? (settings.budgets.length > 1 ? budget.name : undefined),
    instance: settings.slug,
    ...(result ? ruleLines(election, result, unit) : { rule: 'unknown' }),
    date_begin: dateOf(settings.openedAt),
    date_end: dateOf(closedAt),
    currency: settings.currency,
    fully_funded: allFit ? '1' : undefined,
    comment: comments.map((comment, at) => `#${at + 1}: ${comment}`).join(' '),
  };
}

/** The last of a file's comments. */
function flagsComment(ballotType: BallotType, options: CountOptions): string {
  return `To count it as Evenshare does, give evenshare count these flags: ${optionFlags(ballotType, options)}`;
}

/** The projects with `selected` set. A mark of 1 would tell Pabulib that the budget pays it all. */
export function markedProjects({ projects }: Election, result?: CountResult): PabulibProject[] {
  const [funded, inPart] = [new Set(result?.funded), result ? paidInPart(result) : []];
  return projects.map((project) => ({
    ...project,
    selected: funded.has(project.id),
    ...(inPart.includes(project.id) && { selectedAs: 2 }),
  }));
}

function paidInPart({ steps }: CountResult): string[] {
  return steps
    .filter(({ by, fraction = '1/1' }) => by === 'reserve' || fraction !== '1/1')
    .map(({ project }) => project);
}

export function pabulibLimits({ limits, projects, withdrawn }: StandingBudget): PabulibLimits {
  const { rankAll, ...named } = limits;
  if (withdrawn.length === 0) return rankAll ? { ...named, minLength: projects.length } : named;
  // A ballot that loses a mark may fall below a minimum.
  const { minLength, minSumCost, minSumPoints, ...stillMet } = named;
  return { ...stillMet, byCategory: named.byCategory?.map(({ minLength: _, ...most }) => most) };
}
