import { ok, refuse, type Result } from '@/lib/core/basics/result';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { db } from '@/lib/platform/db/client';
import type { Role, User } from '@/lib/platform/db/models';

export interface StaffMember extends Pick<User, 'id' | 'email' | 'name' | 'hasSignedIn'> {
  readonly roles: readonly Role[];
  readonly hasSecondFactor: boolean;
}

export async function listStaff(actor: Actor): Promise<Result<StaffMember[]>> {
  if (!can(actor, 'staff.manage')) return refuse('forbidden');
  const users = await db().user.findMany({
    where: { roles: { some: {} } },
    include: { roles: { orderBy: { role: 'asc' } }, secondFactor: { select: { userId: true } } },
    orderBy: { email: 'asc' },
  });
  return ok(
    users.map(({ roles, secondFactor, ...user }) => ({
      ...user,
      roles: roles.map(({ role }) => role),
      hasSecondFactor: secondFactor !== null,
    })),
  );
}
