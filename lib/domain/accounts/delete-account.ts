import { ok, refuse, type Result } from '@/lib/core/basics/result';
import type { Person } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { transaction } from '@/lib/platform/db/transaction';

/**
 * Public proposals stay, without an author, and ballots are untouched. The city's own roll is
 * not the account's to change, and an open round keeps the address, or it could vote again.
 */
export async function deleteAccount(actor: Person): Promise<Result> {
  const { user } = actor;
  if (!user || !can(actor, 'account.manage')) return refuse('forbidden');
  // Removing a role is logged, and never leaves the city without an administrator.
  if (user.roles.length > 0) return refuse('account-is-staff');

  const { id: authorId, email } = user;
  return transaction(async (tx) => {
    const closed = await tx.round.findMany({
      where: { closedAt: { not: null } },
      select: { id: true },
    });
    await tx.voter.updateMany({
      where: { roundId: { in: closed.map(({ id }) => id) }, email, source: 'email' },
      data: { email: null },
    });
    await tx.confirmedContact.deleteMany({
      where: { contact: email, voter: { roundId: { in: closed.map(({ id }) => id) } } },
    });
    await tx.reviewNote.deleteMany({ where: { authorId, project: { authorId } } });
    await tx.project.deleteMany({ where: { authorId, status: 'draft' } });
    await tx.emailCode.deleteMany({ where: { email } });
    await tx.signInLink.deleteMany({ where: { email } });
    await tx.outboxMail.deleteMany({ where: { recipient: email } });
    await tx.user.deleteMany({ where: { id: authorId } });
    return ok();
  });
}
