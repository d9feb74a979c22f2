import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Section } from '@/components/admin/section';
import { Details } from '@/components/ui/details';
import { TextArea } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { likelyCost } from '@/lib/domain/review/likely-cost';
import type { ProjectFile } from '@/lib/domain/review/project-file';
import type { Round } from '@/lib/platform/db/models';
import { CostField } from '../cost-field';
import { approveAction, rejectAction, requestChangesAction } from './actions';

export function Decision({ round, project }: { round: Round; project: ProjectFile }): ReactNode {
  const t = useTranslations('review');
  const hiddenValues = { projectId: project.id };
  return (
    <Section
      title={t('decision.title')}
      lead={t(project.author ? 'decision.lead' : 'decision.leadNoAuthor')}
    >
      <Form action={approveAction} hiddenValues={hiddenValues} className="space-y-3">
        <CostField round={round} cost={likelyCost(project)} />
        <SubmitButton>
          {t(project.status === 'approved' ? 'approve.again' : 'approve.button')}
        </SubmitButton>
      </Form>
      <div>
        {project.author && (
          <Form action={requestChangesAction} hiddenValues={hiddenValues} className="space-y-2">
            <Details summary={t('changes.summary')}>
              <TextArea
                name="request"
                label={t('changes.request')}
                hint={t('changes.hint')}
                rows={4}
              />
              <SubmitButton variant="secondary">{t('changes.button')}</SubmitButton>
            </Details>
          </Form>
        )}
        <Form action={rejectAction} hiddenValues={hiddenValues} className="space-y-2">
          <Details summary={t('reject.summary')}>
            <TextArea name="reason" label={t('reject.reason')} hint={t('reject.hint')} rows={4} />
            <SubmitButton variant="danger">{t('reject.button')}</SubmitButton>
          </Details>
        </Form>
      </div>
    </Section>
  );
}
