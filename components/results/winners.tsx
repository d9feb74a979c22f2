import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { BallotBox } from '@/lib/ballots/ballot-box';
import { useFormats } from '@/lib/i18n/use-formats';
import type { StoredResult } from '@/lib/results/stored-results';

interface WinnersProps {
  box: BallotBox;
  results: readonly StoredResult[];
}

export function Winners({ box, results }: WinnersProps): ReactNode {
  const t = useTranslations('results');
  const { money } = useFormats();
  const { currency, slug } = box.settings;
  return results.map(({ budget: id, result }) => {
    const budget = box.budgets.find((candidate) => candidate.id === id)!;
    return (
      <section key={id} className="mb-8 space-y-3">
        <h2>{budget.name}</h2>
        <dl>
          <dt>{t('spent')}</dt>
          <dd data-figure="spent">{money(result.spent, currency)}</dd>
        </dl>
        <ol aria-label={t('funded')}>
          {result.funded.map((project, at) => (
            <li key={project} data-funded={project}>
              {t('step', { step: at + 1 })}{' '}
              <span data-name>{budget.projects.find((p) => p.id === project)?.name}</span>
            </li>
          ))}
        </ol>
        <a className="link" href={`/api/v1/rounds/${slug}/budgets/${id}/ballots.pb`}>
          {t('ballots')}
        </a>
      </section>
    );
  });
}
