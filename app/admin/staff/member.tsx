import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Confirm } from '@/components/ui/confirm';
import { Details } from '@/components/ui/details';
import { Form, SubmitButton } from '@/components/ui/form';
import type { StaffMember } from '@/lib/domain/staff/list-staff';
import {
  changeRolesAction,
  inviteAgainAction,
  removeStaffAction,
  signOutMemberAction,
} from './actions';
import { RoleChoice } from './role-choice';

export function Member({ member, isMe }: { member: StaffMember; isMe: boolean }): ReactNode {
  const t = useTranslations('admin.staff');
  const sessions = useTranslations('admin.sessions');
  const { id, name, email, roles, hasSignedIn, hasSecondFactor } = member;
  const hiddenValues = { userId: id };
  const person = name || email;
  return (
    <Card as="li">
      <h2 className="text-lg">{isMe ? t('you', { person }) : person}</h2>
      {name && <p className="text-muted">{email}</p>}
      <p className="mt-2 flex flex-wrap gap-2">
        {roles.map((role) => (
          <Badge key={role} tone="accent">
            {t(`roles.${role}.label`)}
          </Badge>
        ))}
        {hasSecondFactor && <Badge tone="success">{sessions('hasSecondFactor')}</Badge>}
        {!hasSignedIn && <Badge tone="warning">{t('notYet')}</Badge>}
      </p>
      <Details summary={t('change')} className="mt-1">
        <Form action={changeRolesAction} hiddenValues={hiddenValues} className="space-y-4">
          <RoleChoice held={roles} />
          <SubmitButton variant="secondary">{t('saveRoles')}</SubmitButton>
        </Form>
        {!hasSignedIn && (
          <Form action={inviteAgainAction} hiddenValues={hiddenValues} className="space-y-4">
            <SubmitButton variant="secondary">{t('inviteAgain')}</SubmitButton>
          </Form>
        )}
        {hasSignedIn && !isMe && (
          <Form action={signOutMemberAction} hiddenValues={hiddenValues} className="space-y-4">
            <SubmitButton variant="secondary">{sessions('endTheirs')}</SubmitButton>
            {hasSecondFactor && (
              <Confirm
                name="reset"
                value="yes"
                label={sessions('reset.label')}
                question={sessions('reset.question', { person })}
                confirmLabel={sessions('reset.yes')}
              >
                <p>{sessions('reset.body')}</p>
              </Confirm>
            )}
          </Form>
        )}
        <Form action={removeStaffAction} hiddenValues={hiddenValues} className="space-y-4">
          <Confirm
            variant="danger"
            label={t('remove.label')}
            question={t('remove.question', { person })}
            confirmLabel={t('remove.yes')}
          >
            <p>{t('remove.body')}</p>
          </Confirm>
        </Form>
      </Details>
    </Card>
  );
}
