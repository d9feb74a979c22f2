import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Confirm } from '@/components/ui/confirm';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { isFrozen } from '@/lib/rounds/phases';
import { titled } from '../../../titled';
import { openVotingAction } from '../actions';
import { requireRound, type RoundPageProps } from '../require-round';

export const generateMetadata = titled('opening');

export default async function OpeningPage({ params }: RoundPageProps): Promise<ReactNode> {
  const { round, home } = await requireRound(params, 'round.manage', '/opening');
  if (isFrozen(round)) redirect(home);
  const t = await getTranslations('admin');
  return (
    <div className="max-w-3xl space-y-6">
      <PageHeader title={t('titles.opening')} lead={t('opening.lead')} />
      <Form action={openVotingAction} hiddenValues={{ roundId: round.id }}>
        <Confirm
          variant="primary"
          label={t('buttons.openVoting')}
          question={t('confirm.openVoting.question')}
          confirmLabel={t('confirm.openVoting.yes')}
        >
          <p>{t('confirm.openVoting.body')}</p>
        </Confirm>
      </Form>
    </div>
  );
}
