import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Advanced } from '@/components/admin/advanced';
import { Select, TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { roundsToCopy } from '@/lib/domain/lifecycle/copy-round';
import { copyRoundAction } from './actions';

export async function CopyRound(): Promise<ReactNode> {
  const t = await getTranslations('admin.copy');
  const rounds = await roundsToCopy();
  if (rounds.length === 0) return null;
  return (
    <Form
      action={copyRoundAction}
      className="mb-6 space-y-3 rounded-2xl bg-sunken px-4 py-2 sm:px-6"
    >
      <Advanced summary={t('summary')} fields={['roundId', 'name']}>
        <p>{t('lead')}</p>
        <Select
          name="roundId"
          label={t('round')}
          options={rounds.map(({ id, name }) => ({ value: id, label: name }))}
        />
        <TextField name="name" label={t('name')} />
        <SubmitButton>{t('button')}</SubmitButton>
      </Advanced>
    </Form>
  );
}
