import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Checkbox } from '@/components/ui/choices';
import { Form, SubmitButton } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { isFrozen } from '@/lib/domain/rounds/phases';
import { titled } from '../../../titled';
import { CostField } from '../projects/cost-field';
import { ProjectFields } from '../projects/project-fields';
import { requireRound, type RoundPageProps } from '../require-round';
import { addProjectAction } from './actions';

export const generateMetadata = titled('newProject');

export default async function AddProjectPage({ params }: RoundPageProps): Promise<ReactNode> {
  const { round, home } = await requireRound(params, 'project.review', '/add-project');
  const back = `${home}/projects`;
  if (isFrozen(round)) redirect(back);
  const t = await getTranslations('review');
  return (
    <div className="max-w-2xl">
      <PageHeader
        title={t('queue.add')}
        lead={t('form.addLead')}
        back={{ href: back, label: t('file.back') }}
      />
      <Form action={addProjectAction} hiddenValues={{ roundId: round.id }}>
        {/* Counts up with each project, so that the next one starts without the last one's pin. */}
        <ProjectFields key={round.lastProjectNumber} round={round} />
        <CostField round={round} />
        <Checkbox
          name="approved"
          label={t('form.approved')}
          hint={t('form.approvedHint')}
          defaultChecked
        />
        <SubmitButton size="large">{t('form.add')}</SubmitButton>
      </Form>
    </div>
  );
}
