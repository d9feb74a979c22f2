import { loadElectionDefinition } from '@/lib/domain/ballots/election-definition';
import type { Round } from '@/lib/platform/db/models';
import { storedReports } from './stored-reports';

/** By public id, how many ballots chose each project that was counted. Empty until publication. */
export async function publishedVotes(round: Round): Promise<Map<string, number>> {
  const definition = round.phase === 'published' && (await loadElectionDefinition(round));
  if (!definition) return new Map();
  const counted = definition.budgets.filter(({ rowId }) => !round.setAsideBudgets.includes(rowId));
  const reports = await storedReports(definition, counted);
  return new Map(
    reports.flatMap(({ projects }) => projects.map(({ id, supporters }) => [id, supporters])),
  );
}
