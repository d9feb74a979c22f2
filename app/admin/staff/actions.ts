'use server';

import { getTranslations } from 'next-intl/server';
import * as z from 'zod';
import { currentActor } from '@/lib/auth/session';
import { emailAddress, list, recordId, text } from '@/lib/forms/fields';
import { formAction } from '@/lib/forms/form-action';
import type { FormState } from '@/lib/forms/state';
import { sendsMail } from '@/lib/mail/outbox';
import { Role } from '@/lib/models';
import { inviteAgain } from '@/lib/staff/invite-again';
import { inviteStaff } from '@/lib/staff/invite-staff';
import { setRoles } from '@/lib/staff/set-roles';
import { saved } from '../saved';

const member = z.object({ userId: recordId });
const roles = list(z.enum(Role));

async function invited(): Promise<FormState> {
  const t = await getTranslations('admin.staff');
  return { notice: t(sendsMail() ? 'invited' : 'invitedByOutbox') };
}

const isMe = async (userId: string): Promise<boolean> => (await currentActor()).user?.id === userId;

export const inviteAction = formAction({
  permission: 'staff.manage',
  schema: z.object({ email: emailAddress, name: text(120), roles }),
  run: inviteStaff,
  done: invited,
});

export const inviteAgainAction = formAction({
  permission: 'staff.manage',
  schema: member,
  run: inviteAgain,
  done: invited,
});

export const changeRolesAction = formAction({
  permission: 'staff.manage',
  schema: member.extend({ roles: roles.refine((given) => given.length > 0, 'choose-role') }),
  run: setRoles,
  done: async (_, { userId, roles }) =>
    (await isMe(userId)) && !roles.includes('administrator') ? { redirect: '/admin' } : saved(),
});

export const removeStaffAction = formAction({
  permission: 'staff.manage',
  schema: member,
  run: (actor, { userId }) => setRoles(actor, { userId, roles: [] }),
  done: async (_, { userId }) => ({ redirect: (await isMe(userId)) ? '/' : undefined }),
});
