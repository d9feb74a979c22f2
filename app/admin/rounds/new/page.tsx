import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { NewBudgetFields } from '@/components/admin/new-budget-fields';
import { RoundFields } from '@/components/admin/round-fields';
import { ClientMessages } from '@/components/ui/client-messages';
import { Form, SubmitButton } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { usualCurrency } from '@/lib/domain/rounds/usual-currency';
import { requirePermission } from '@/lib/web/session/session';
import { titled } from '../../titled';
import { createRoundAction } from './actions';
import { CopyRound } from './copy-round';

export const generateMetadata = titled('newRound');

export default async function NewRoundPage(): Promise<ReactNode> {
  await requirePermission('round.manage', '/admin/rounds/new');
  const t = await getTranslations('admin');
  return (
    <div className="max-w-3xl">
      <PageHeader title={t('titles.newRound')} lead={t('round.newLead')} />
      <CopyRound />
      <ClientMessages namespaces={['admin', 'explain']}>
        <Form action={createRoundAction}>
          <RoundFields>
            <NewBudgetFields currency={await usualCurrency()} />
          </RoundFields>
          <SubmitButton size="large">{t('round.create')}</SubmitButton>
        </Form>
      </ClientMessages>
    </div>
  );
}
