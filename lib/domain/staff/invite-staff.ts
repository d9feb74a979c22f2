import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import { createSignInLink, LINK_VALID_DAYS } from '@/lib/domain/accounts/sign-in-link';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import type { Role, User } from '@/lib/platform/db/models';
import { transaction, type Transaction } from '@/lib/platform/db/transaction';
import { config } from '@/lib/platform/env/config';
import { logAction } from '@/lib/platform/log/log-action';
import { queueMail } from '@/lib/platform/mail/queue-mail';

interface Invitation {
  readonly email: string;
  readonly name: string;
  readonly roles: readonly Role[];
}

/** A new link ends the ones before it. */
export async function mailInvitation(tx: Transaction, actor: Actor, user: User): Promise<void> {
  const city = await tx.city.findFirstOrThrow({ select: { locale: true } });
  await tx.signInLink.deleteMany({ where: { email: user.email } });
  await queueMail(tx, {
    to: user.email,
    locale: user.locale ?? city.locale,
    template: 'staffInvitation',
    values: {
      link: await createSignInLink(tx, user.email),
      days: LINK_VALID_DAYS,
      admin: `${config().EVENSHARE_URL}/admin`,
    },
  });
  await logAction(tx, actor, 'staff.invited', null, { userId: user.id });
}

/** Gives an address its roles, and mails it a link to sign in with. */
export async function inviteStaff(actor: Actor, invitation: Invitation): Promise<Result> {
  if (!can(actor, 'staff.manage')) return refuse('forbidden');
  const { email, name, roles } = invitation;
  if (roles.length === 0) return refuseField('roles', 'choose-role');
  return transaction(async (tx) => {
    if (await tx.staffRole.count({ where: { user: { email } } })) {
      return refuseField('email', 'already-staff');
    }
    const user = await tx.user.upsert({
      where: { email },
      create: { email, name },
      update: { name: name || undefined },
    });
    for (const role of new Set(roles)) {
      await tx.staffRole.create({ data: { userId: user.id, role } });
      await logAction(tx, actor, 'staff.role-granted', null, { userId: user.id, role });
    }
    await mailInvitation(tx, actor, user);
    return ok();
  });
}
