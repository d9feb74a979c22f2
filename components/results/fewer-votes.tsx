import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Details } from '@/components/ui/details';
import { wonWithFewerVotes } from '@/lib/core/explain/fewer-votes';
import { scoreText } from '@/lib/core/explain/words';
import { ProjectTable } from './project-table';
import { linkTo } from './result-link';
import { useWords } from './use-words';
import { projectHref, type ProjectViewProps } from './view';

const LOST_ON_SHARES = ['shares-spent', 'too-few', 'short', 'penniless'];

export function FewerVotes({ project, ...props }: ProjectViewProps): ReactNode {
  const t = useTranslations('results.fewer');
  const words = useWords(props.round);
  const { report } = props.budget;
  const { winners, cheaper, example } = wonWithFewerVotes(report, project);
  const count = winners.length;
  if (count === 0) return null;
  const approval = String(report.ballotType === 'approval');
  return (
    <Card as="section" className="space-y-3">
      <h3>{t('title', { approval })}</h3>
      <p>
        {t('count', { count, score: scoreText(words, report, project) })}{' '}
        {cheaper > 0 &&
          (cheaper === count ? t('allCheaper', { count }) : t('cheaper', { cheaper }))}
      </p>
      {LOST_ON_SHARES.includes(project.reason.kind) && <p>{t('shares')}</p>}
      {report.method === 'greedy' && project.reason.kind === 'no-room' && <p>{t('skipped')}</p>}
      {example && (
        <p>
          {t.rich('example', {
            project: example.winner.name,
            link: linkTo(projectHref(props.base, example.winner.id)),
            score: scoreText(words, report, example.winner),
            step: example.winner.step!,
            winnerHeld: words.amount(example.winnerHeld),
            winnerCost: words.amount(example.winner.cost),
            loserHeld: words.amount(example.loserHeld),
            loserCost: words.amount(project.cost),
          })}
        </p>
      )}
      <Details summary={t('table', { approval })}>
        <ProjectTable {...props} caption={t('table', { approval })} projects={winners} />
      </Details>
    </Card>
  );
}
