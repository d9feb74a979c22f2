import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import type { Failure, Problem } from './tasks';

/** The reader and the count explain themselves in English. Other languages get the kind and place. */
export function useProblemText(): (problem: Problem) => string {
  const t = useTranslations('count.problems');
  const isEnglish = /^en\b/.test(useLocale());
  return ({ code, message, line }) => {
    if (isEnglish) return message;
    const problem = t(`kinds.${code}`);
    return line === undefined ? problem : t('atLine', { line, problem });
  };
}

export function ProblemText({ problem }: { problem: Problem }): ReactNode {
  const t = useTranslations('count.problems');
  const text = useProblemText()(problem);
  return (
    <p>
      {text}
      {text !== problem.message && (
        <span className="block text-sm text-muted">
          {t('detail')} <span lang="en">{problem.message}</span>
        </span>
      )}
    </p>
  );
}

export function FailureNotice({ title, failure }: { title: string; failure: Failure }): ReactNode {
  const t = useTranslations('count.run');
  return (
    <Notice tone="danger" role="alert" title={failure.problem && title}>
      {failure.problem ? <ProblemText problem={failure.problem} /> : t('failed')}
    </Notice>
  );
}
