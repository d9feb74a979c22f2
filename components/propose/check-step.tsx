import { Send } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Withdrawal } from '@/components/projects/project-actions';
import { ShareNeeded } from '@/components/projects/share-needed';
import { Card } from '@/components/ui/card';
import { TextArea } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { TextLink } from '@/components/ui/link';
import { Picture } from '@/components/ui/picture';
import { isCommittee } from '@/lib/core/election/round-kind';
import { publicBudgets } from '@/lib/domain/budgets/public-budgets';
import { shownCost } from '@/lib/domain/projects/shown-cost';
import { similarProposals } from '@/lib/domain/projects/similar-proposals';
import { proposalPath } from '@/lib/domain/rounds/paths';
import { getFormats } from '@/lib/web/i18n/get-formats';
import { send } from './actions';
import { SimilarList } from './similar-list';
import type { StepProps } from './step-frame';

export async function CheckStep({ round, project }: StepProps): Promise<ReactNode> {
  const t = await getTranslations('propose.check');
  const formats = await getFormats();
  const budget = (await publicBudgets(round.id)).find(({ id }) => id === project.budgetId)!;
  const isDraft = project.status === 'draft';
  const similar = isDraft ? await similarProposals(round.id, project.name, project.publicId) : [];
  const cost = shownCost(project);

  const answers = {
    idea: (
      <>
        <p className="text-xl font-bold">{project.name}</p>
        <p className="text-sm font-semibold text-muted">{project.categories.join(', ')}</p>
        {project.description ? (
          <p className="whitespace-pre-line">{project.description}</p>
        ) : (
          <p className="font-bold text-danger">{t('noDescription')}</p>
        )}
      </>
    ),
    cost: cost ? (
      <>
        {!isCommittee(round) && (
          <p className="text-xl font-bold">{formats.money(cost, round.currency)}</p>
        )}
        <p className="pb-2">
          {[budget.name, project.place, project.latitude !== null && t('pinned')]
            .filter(Boolean)
            .join(' · ')}
        </p>
        {!isCommittee(round) && <ShareNeeded cost={cost} budget={budget} />}
      </>
    ) : (
      <p className="font-bold text-danger">{t('noCost')}</p>
    ),
    pictures: (
      <div className="flex flex-wrap gap-2">
        {project.pictures.length === 0 && t('noPictures')}
        {project.pictures.map((picture) => (
          <Picture
            key={picture.id}
            picture={picture}
            size="thumbnail"
            className="h-20 w-28 rounded-xl object-cover"
          />
        ))}
      </div>
    ),
  };
  return (
    <div className="space-y-4">
      {(['idea', 'cost', 'pictures'] as const).map((step) => (
        <Card as="section" key={step} className="space-y-1">
          <div className="flex items-baseline justify-between gap-4">
            <h2 className="text-base text-muted">{t(step)}</h2>
            <TextLink href={proposalPath(round.slug, project.publicId, step)} className="py-1">
              {t('change')}
              <span className="sr-only">: {t(step)}</span>
            </TextLink>
          </div>
          {answers[step]}
        </Card>
      ))}
      <SimilarList slug={round.slug} similar={similar} />
      <Form
        action={send}
        hiddenValues={{ round: round.slug, projectId: project.id }}
        className="space-y-5 pt-3"
      >
        {isDraft ? (
          <p>{t('public')}</p>
        ) : (
          <TextArea name="reply" label={t('reply')} hint={t('replyHint')} optional rows={3} />
        )}
        <SubmitButton size="large" className="max-sm:w-full">
          <Send />
          {t(isDraft ? 'send' : 'sendAgain')}
        </SubmitButton>
      </Form>
      {isDraft && <Withdrawal project={project} round={round} />}
    </div>
  );
}
