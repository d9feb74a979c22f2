import { ok, refuse, type Result } from '@/lib/core/basics/result';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { transaction } from '@/lib/platform/db/transaction';
import { mailInvitation } from './invite-staff';

/** For a staff member whose link was lost or has run out. */
export async function inviteAgain(actor: Actor, { userId }: { userId: string }): Promise<Result> {
  if (!can(actor, 'staff.manage')) return refuse('forbidden');
  return transaction(async (tx) => {
    const user = await tx.user.findFirst({ where: { id: userId, roles: { some: {} } } });
    if (!user) return refuse('not-found');
    await mailInvitation(tx, actor, user);
    return ok();
  });
}
