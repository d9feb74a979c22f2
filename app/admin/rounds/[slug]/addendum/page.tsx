import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Section } from '@/components/admin/section';
import { AddendumText } from '@/components/audit/addenda';
import { Confirm } from '@/components/ui/confirm';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { describeRefusal } from '@/lib/core/basics/describe-refusal';
import { parseFrozenSettings } from '@/lib/core/election/frozen-settings';
import { draftAddendum, draftKey } from '@/lib/domain/results/draft-addendum';
import { addendaOf } from '@/lib/domain/rounds/list-addenda';
import { getFormats } from '@/lib/web/i18n/get-formats';
import { titled } from '../../../titled';
import { requireRound, type RoundPageProps } from '../require-round';
import { publishAddendumAction } from './actions';

export const generateMetadata = titled('addendum');

export default async function AddendumPage({ params }: RoundPageProps): Promise<ReactNode> {
  const { round, home } = await requireRound(params, 'round.manage', '/addendum');
  if (round.phase !== 'published') redirect(home);
  const [t, formats] = [await getTranslations('admin.addendum'), await getFormats()];
  const settings = parseFrozenSettings(round.frozenSettings!);
  const [draft, published] = [await draftAddendum(round), await addendaOf(round.id)];
  const saysWhyNot =
    !draft.ok && (draft.error.code !== 'nothing-abandoned' || published.length === 0);
  return (
    <div className="max-w-3xl">
      <PageHeader title={t('title')} lead={t('lead')} back={{ href: home, label: t('back') }} />
      <div className="space-y-6">
        {saysWhyNot && <Notice>{describeRefusal(draft.error)}</Notice>}
        {draft.ok && (
          <Section title={t('draft', { number: draft.value.number })}>
            <AddendumText content={draft.value} settings={settings} />
            <Form
              action={publishAddendumAction}
              hiddenValues={{ roundId: round.id, seen: draftKey(draft.value) }}
            >
              <Confirm label={t('publish')} question={t('question')} confirmLabel={t('yes')}>
                <p>{t('consequences')}</p>
              </Confirm>
            </Form>
          </Section>
        )}
        {published.toReversed().map((addendum) => (
          <Section
            key={addendum.number}
            title={t('published', {
              number: addendum.number,
              date: formats.date(addendum.publishedAt),
            })}
          >
            <AddendumText content={addendum} settings={settings} />
          </Section>
        ))}
      </div>
    </div>
  );
}
