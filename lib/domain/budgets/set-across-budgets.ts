import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import type { AcrossBudgets, Allowance } from '@/lib/core/election/across-budgets';
import type { BallotLimits } from '@/lib/core/election/limits';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { districtsAround } from '@/lib/domain/rounds/across-budgets';
import { manageRound } from '@/lib/domain/rounds/manage-round';
import { isFrozen } from '@/lib/domain/rounds/phases';
import type { Actor } from '@/lib/platform/access/actor';
import type { Transaction } from '@/lib/platform/db/transaction';
import { logAction } from '@/lib/platform/log/log-action';
import { checkAllowance } from './check-allowance';
import { districtsOf } from './districts';
import { approvedIn } from './list-budgets';

interface Settings extends AcrossBudgets {
  /** For the id of each district that lies within another, the id of that one. */
  readonly parents?: Readonly<Record<string, string | undefined>>;
}

export const parentField = (districtId: string): string => `within-${districtId}`;

/** Replaces how a round's districts nest, and its limits on all of a voter's ballots. */
export function setAcrossBudgets(
  actor: Actor,
  roundId: string,
  { parents = {}, maxDistricts, allowance }: Settings,
): Promise<Result> {
  return manageRound(actor, roundId, async (tx, round) => {
    if (isFrozen(round)) return refuse('round-frozen');
    if (asksQuestions(round)) return refuse('not-for-this-round');
    const nested = await nestDistricts(tx, roundId, parents);
    if (!nested.ok) return nested;
    const shared = await shareAllowance(tx, roundId, allowance);
    if (!shared.ok) return shared;
    await tx.round.update({
      where: { id: roundId },
      data: {
        maxDistricts: maxDistricts ?? null,
        allowance: allowance?.most ?? null,
        allowanceUnit: allowance?.unit,
      },
    });
    await logAction(tx, actor, 'round.changed', roundId, { changed: ['acrossBudgets'] });
    return ok();
  });
}

async function nestDistricts(
  tx: Transaction,
  roundId: string,
  parents: NonNullable<Settings['parents']>,
): Promise<Result> {
  const stored = await districtsOf(roundId, tx);
  const districts = stored.map(({ id }) => ({ id, parentId: parents[id] ?? null }));
  for (const [at, district] of districts.entries()) {
    const { id, parentId } = district;
    const around = districtsAround(id, districts);
    if (parentId && around.length === 0) return refuseField(parentField(id), 'choose');
    if (around.includes(district)) return refuseField(parentField(id), 'district-cycle');
    if (parentId !== stored[at].parentId)
      await tx.district.update({ where: { id }, data: { parentId } });
  }
  return ok();
}

async function shareAllowance(
  tx: Transaction,
  roundId: string,
  allowance?: Allowance,
): Promise<Result> {
  await tx.budget.updateMany({ where: { roundId }, data: { sharesAllowance: false } });
  if (!allowance) return ok();
  const where = { roundId, publicId: { in: [...allowance.budgets] } };
  const budgets = [];
  for (const { id, publicId, name, ballotType, limits } of await tx.budget.findMany({ where })) {
    const projects = await approvedIn(id, tx);
    budgets.push({ id: publicId, name, ballotType, limits: limits as BallotLimits, projects });
  }
  if (budgets.length < 2) return refuseField('budgets', 'two-budgets');
  await tx.budget.updateMany({ where, data: { sharesAllowance: true } });
  return checkAllowance(allowance, budgets) ?? ok();
}
