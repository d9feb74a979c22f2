import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { RadioCards } from '@/components/ui/choices';
import { Confirm } from '@/components/ui/confirm';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { whyNotReviewable } from '@/lib/domain/projects/with-project';
import { mergeCandidates } from '@/lib/domain/review/merge-candidates';
import { readQuery } from '@/lib/web/http/search-params';
import { titled } from '../../../../../titled';
import { reviewAddress } from '../../addresses';
import { mergeAction } from '../actions';
import { requireProject, type ProjectPageProps } from '../require-project';

export const generateMetadata = titled('merge');

export default async function MergePage(props: ProjectPageProps): Promise<ReactNode> {
  const { round, project } = await requireProject(props.params, 'project.review');
  const back = reviewAddress(round.slug, project.publicId);
  if (whyNotReviewable(round, project)) redirect(back);
  const t = await getTranslations('review');
  const { q } = await readQuery(props.searchParams);
  const candidates = await mergeCandidates(project, q);
  return (
    <div className="max-w-2xl space-y-6">
      <PageHeader
        title={t('file.merge')}
        lead={t('merge.lead', { project: project.name })}
        back={{ href: back, label: project.name }}
      />
      <form role="search" className="flex items-end gap-3">
        <TextField name="q" type="search" label={t('queue.q')} defaultValue={q} className="grow" />
        <Button type="submit" variant="secondary">
          {t('merge.search')}
        </Button>
      </form>
      {candidates.length === 0 ? (
        <p className="text-muted">{t(q ? 'merge.noMatch' : 'merge.noneLike')}</p>
      ) : (
        <Form action={mergeAction} hiddenValues={{ projectId: project.id, round: round.slug }}>
          <button type="submit" disabled hidden />
          <RadioCards
            name="intoId"
            label={t('merge.into')}
            options={candidates.map(({ id, publicId, name, description, status }) => ({
              value: id,
              label: name,
              hint: (
                <span className="line-clamp-3">
                  #{publicId} · {t(`statuses.${status}`)} · {description}
                </span>
              ),
            }))}
          />
          <Confirm
            variant="primary"
            label={t('merge.label')}
            question={t('merge.question')}
            confirmLabel={t('merge.yes')}
          >
            <p>{t('merge.body', { project: project.name })}</p>
          </Confirm>
        </Form>
      )}
    </div>
  );
}
