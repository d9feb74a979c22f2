import type { CountOptions } from '@/lib/core/counting/options';
import { resolveOptions } from '@/lib/core/counting/resolve-options';
import { optionsForProjects } from '@/lib/core/election/frozen-settings';
import type { Rules } from '@/lib/core/explain/rules-words';
import { db } from '@/lib/platform/db/client';
import { approvedIn } from './list-budgets';

/** A budget's rules as they would be frozen now, to be put in words. */
export async function budgetRules(budgetId: string): Promise<Rules> {
  const { ballotType, options } = await db().budget.findUniqueOrThrow({ where: { id: budgetId } });
  const projects = await approvedIn(budgetId);
  const resolved = resolveOptions(ballotType, options as Partial<CountOptions>);
  return { ballotType, projects, options: optionsForProjects(resolved, projects) };
}
