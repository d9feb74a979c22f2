import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import { leftoverFault, type LinkedBudget } from '@/lib/core/election/leftovers';
import { manageRound } from '@/lib/domain/rounds/manage-round';
import { isFrozen } from '@/lib/domain/rounds/phases';
import type { Actor } from '@/lib/platform/access/actor';
import { logAction } from '@/lib/platform/log/log-action';
import { linkedBudgets, storeLinks } from './linked-budgets';

export const leftoverField = (budget: string): string => `leftover-${budget}`;
export const residentsField = (budget: string): string => `residents-${budget}`;

/** Says where the named budgets' unspent money goes. The others keep what they have. */
export function setLeftovers(
  actor: Actor,
  roundId: string,
  links: readonly Omit<LinkedBudget, 'district'>[],
): Promise<Result> {
  return manageRound(actor, roundId, async (tx, round) => {
    if (isFrozen(round)) return refuse('round-frozen');
    const before = await linkedBudgets(roundId, tx);
    const areKnown = links.every((link) => before.some(({ id }) => id === link.id));
    if (round.kind !== 'budget' || !areKnown) return refuse('not-found');

    const after = before.map((budget) => {
      const link = links.find(({ id }) => id === budget.id);
      return link ? { ...link, district: budget.district } : budget;
    });
    const fault = leftoverFault(after);
    if (fault) {
      const field = fault.code === 'no-residents' ? residentsField : leftoverField;
      const code =
        fault.code === 'unknown-receiver' ? 'choose' : (`leftover-${fault.code}` as const);
      return refuseField(field(fault.budget), code);
    }
    await storeLinks(tx, await tx.budget.findMany({ where: { roundId } }), links);
    await logAction(tx, actor, 'round.changed', roundId, { changed: ['leftovers'] });
    return ok();
  });
}
