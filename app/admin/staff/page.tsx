import { getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { Section } from '@/components/admin/section';
import { TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { listStaff } from '@/lib/domain/staff/list-staff';
import { requirePermission } from '@/lib/web/session/session';
import { titled } from '../titled';
import { inviteAction } from './actions';
import { Member } from './member';
import { RoleChoice } from './role-choice';

export const generateMetadata = titled('staff');

export default async function StaffPage(): Promise<ReactNode> {
  const actor = await requirePermission('staff.manage', '/admin/staff');
  const t = await getTranslations('admin.staff');
  const staff = await listStaff(actor);
  if (!staff.ok) notFound();
  return (
    <>
      <PageHeader title={t('title')} lead={t('lead')} />
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
        <ul className="space-y-4">
          {staff.value.map((member) => (
            <Member key={member.id} member={member} isMe={member.id === actor.user?.id} />
          ))}
        </ul>
        <Section title={t('invite')} lead={t('inviteLead')}>
          <Form action={inviteAction} className="space-y-5">
            <TextField name="email" type="email" autoComplete="off" label={t('email')} />
            <TextField name="name" autoComplete="off" label={t('name')} optional />
            <RoleChoice />
            <SubmitButton>{t('send')}</SubmitButton>
          </Form>
        </Section>
      </div>
    </>
  );
}
