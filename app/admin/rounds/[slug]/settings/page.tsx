import { useTranslations } from 'next-intl';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { RoundFields } from '@/components/admin/round-fields';
import { Section } from '@/components/admin/section';
import { Confirm } from '@/components/ui/confirm';
import { TextArea, TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { TextLink } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { hasCosts } from '@/lib/core/election/round-kind';
import { isFrozen } from '@/lib/domain/rounds/phases';
import type { Round } from '@/lib/platform/db/models';
import { titled } from '../../../titled';
import { requireRound, type RoundPageProps } from '../require-round';
import { deleteDraftAction, updateIntroductionAction, updateRoundAction } from './actions';

export const generateMetadata = titled('settings');

function AllSettings({ round, home }: { round: Round; home: string }): ReactNode {
  const t = useTranslations('admin');
  return (
    <Form action={updateRoundAction} hiddenValues={{ round: round.slug }}>
      <RoundFields round={round}>
        {!hasCosts(round) ? (
          <input type="hidden" name="currency" value={round.currency} />
        ) : (
          <Section
            title={t('round.budget')}
            lead={t.rich('settings.budgetsElsewhere', {
              budgets: (text) => <TextLink href={`${home}/budgets`}>{text}</TextLink>,
            })}
          >
            <TextField
              name="currency"
              label={t('round.currency')}
              hint={t('settings.currencyHint')}
              defaultValue={round.currency}
              inputClassName="max-w-32 uppercase"
            />
          </Section>
        )}
      </RoundFields>
      <SubmitButton size="large">{t('settings.save')}</SubmitButton>
    </Form>
  );
}

function IntroductionOnly({ round }: { round: Round }): ReactNode {
  const t = useTranslations('admin');
  return (
    <Form action={updateIntroductionAction} hiddenValues={{ roundId: round.id }}>
      <Notice title={t('settings.frozen')}>{t('settings.frozenBody')}</Notice>
      <TextArea
        name="description"
        label={t('round.description')}
        hint={t('round.descriptionHint')}
        defaultValue={round.description}
      />
      <SubmitButton>{t('settings.saveIntroduction')}</SubmitButton>
    </Form>
  );
}

export default async function SettingsPage({ params }: RoundPageProps): Promise<ReactNode> {
  const { round, home } = await requireRound(params, 'round.manage', '/settings');
  const t = await getTranslations('admin');
  return (
    <div className="max-w-3xl">
      <PageHeader title={t('titles.settings')} />
      {isFrozen(round) ? <IntroductionOnly round={round} /> : <AllSettings {...{ round, home }} />}
      {round.phase === 'draft' && (
        <Form
          action={deleteDraftAction}
          hiddenValues={{ roundId: round.id }}
          className="mt-10 space-y-4 border-t-2 border-line pt-6"
        >
          <Confirm
            variant="danger"
            label={t('settings.delete.label')}
            question={t('settings.delete.question', { round: round.name })}
            confirmLabel={t('settings.delete.yes')}
          >
            <p>{t('settings.delete.body')}</p>
          </Confirm>
        </Form>
      )}
    </div>
  );
}
