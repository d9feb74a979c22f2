import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { WAITING } from '@/lib/domain/projects/with-project';
import { MAY_REVIEW } from '@/lib/domain/review/assign-reviewer';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { Role } from '@/lib/platform/db/models';
import { transaction, type Transaction } from '@/lib/platform/db/transaction';
import { logAction } from '@/lib/platform/log/log-action';

/** Locks the administrators' roles, so that two of them cannot remove each other at once. */
async function isLastAdministrator(tx: Transaction, userId: string): Promise<boolean> {
  const administrators = await tx.$queryRaw<{ id: string; hasSignedIn: boolean }[]>`
    SELECT u.id, u."hasSignedIn" FROM "StaffRole" r JOIN "User" u ON u.id = r."userId"
    WHERE r.role = 'administrator' ORDER BY u.id FOR UPDATE OF r`;
  // An invitation may have gone to a mistyped address, so it does not count until it is taken up.
  return (
    administrators.some(({ id }) => id === userId) &&
    !administrators.some(({ id, hasSignedIn }) => id !== userId && hasSignedIn)
  );
}

/** Replaces a staff member's roles; with none they leave the staff. It holds from their next click. */
export async function setRoles(
  actor: Actor,
  { userId, roles }: { userId: string; roles: readonly Role[] },
): Promise<Result> {
  if (!can(actor, 'staff.manage')) return refuse('forbidden');
  return transaction(async (tx) => {
    if ((await isLastAdministrator(tx, userId)) && !roles.includes('administrator')) {
      return refuse('last-administrator');
    }
    const user = await tx.user.findUnique({ where: { id: userId }, include: { roles: true } });
    if (!user?.roles.length) return refuse('not-found');
    const held = user.roles.map(({ role }) => role);
    const changed = Object.values(Role).filter(
      (role) => held.includes(role) !== roles.includes(role),
    );

    await tx.staffRole.deleteMany({ where: { userId, role: { notIn: [...roles] } } });
    await tx.staffRole.createMany({
      data: roles.map((role) => ({ userId, role })),
      skipDuplicates: true,
    });
    if (roles.length === 0) await tx.signInLink.deleteMany({ where: { email: user.email } });
    // Their open work goes back to the queue, where the others will see it.
    await tx.project.updateMany({
      where: { reviewerId: userId, status: { in: WAITING }, reviewer: { NOT: MAY_REVIEW } },
      data: { reviewerId: null },
    });
    for (const role of changed) {
      const action = roles.includes(role) ? 'staff.role-granted' : 'staff.role-removed';
      await logAction(tx, actor, action, null, { userId, role });
    }
    return ok();
  });
}
