import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { CheckboxGroup } from '@/components/admin/checkbox-group';
import { Role } from '@/lib/platform/db/models';

export function RoleChoice({ held }: { held?: readonly Role[] }): ReactNode {
  const t = useTranslations('admin.staff');
  return (
    <CheckboxGroup
      name="roles"
      label={t('rolesLabel')}
      defaultValue={held}
      options={Object.values(Role).map((value) => ({
        value,
        label: t(`roles.${value}.label`),
        hint: t(`roles.${value}.hint`),
      }))}
    />
  );
}
