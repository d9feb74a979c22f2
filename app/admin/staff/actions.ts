'use server';

import { getTranslations } from 'next-intl/server';
import * as z from 'zod';
import { resetSecondFactor } from '@/lib/domain/accounts/second-factor';
import { endAllSessions } from '@/lib/domain/accounts/sessions';
import { inviteAgain } from '@/lib/domain/staff/invite-again';
import { inviteStaff } from '@/lib/domain/staff/invite-staff';
import { setRoles } from '@/lib/domain/staff/set-roles';
import { Role } from '@/lib/platform/db/models';
import { emailAddress, list, recordId, text } from '@/lib/platform/input/fields';
import { sendsMail } from '@/lib/platform/mail/outbox';
import { formAction } from '@/lib/web/actions/form-action';
import type { FormState } from '@/lib/web/actions/state';
import { currentActor } from '@/lib/web/session/session';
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

export const signOutMemberAction = formAction({
  permission: 'staff.manage',
  schema: member.extend({ reset: text(10) }),
  run: (actor, { userId, reset }) =>
    reset ? resetSecondFactor(actor, { id: userId }) : endAllSessions(actor, userId),
  done: async () => ({ notice: (await getTranslations('admin.sessions'))('ended') }),
});

export const removeStaffAction = formAction({
  permission: 'staff.manage',
  schema: member,
  run: (actor, { userId }) => setRoles(actor, { userId, roles: [] }),
  done: async (_, { userId }) => ({ redirect: (await isMe(userId)) ? '/' : undefined }),
});
