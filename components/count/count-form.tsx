import { useTranslations } from 'next-intl';
import { useEffect, useId, useRef, useState, type ReactNode, type SubmitEvent } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Details } from '@/components/ui/details';
import { FormContext } from '@/components/ui/form-context';
import { Notice } from '@/components/ui/notice';
import { Progress } from '@/components/ui/progress';
import type { RoundReport } from '@/lib/core/explain/round-report';
import { useFormats } from '@/lib/web/i18n/use-formats';
import { OptionFields } from './option-fields';
import { FailureNotice, ProblemText, useProblemText } from './problems';
import { readOptions } from './read-options';
import type { Failure, FileFacts } from './tasks';
import { useWorker } from './use-worker';

export interface ChosenFile {
  file: File;
  facts: FileFacts;
}

export function CountForm({
  file,
  facts,
  onCounted,
}: ChosenFile & { onCounted: (round: RoundReport) => void }): ReactNode {
  const t = useTranslations('count');
  const { money } = useFormats();
  const problemText = useProblemText();
  const formId = useId();
  const heading = useRef<HTMLHeadingElement>(null);
  const { progress, run, cancel } = useWorker();
  const [ended, setEnded] = useState<Failure | 'cancelled'>();
  const failure = ended === 'cancelled' ? undefined : ended;
  const { name, projects, ballots, budget, currency, ballotType, warnings } = facts;
  useEffect(() => heading.current?.focus(), []);

  async function submit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (progress) return cancel();
    const form = event.currentTarget;
    setEnded(undefined);
    const options = readOptions(new FormData(form), facts.declared?.options);
    const outcome = await run({ kind: 'count', file, options });
    if (outcome && 'answer' in outcome) return onCounted(outcome.answer);
    setEnded(outcome?.failure ?? 'cancelled');
    if (outcome?.failure.option) form.querySelector('details')?.setAttribute('open', '');
  }

  const fieldErrors =
    failure?.option && failure.problem
      ? { [failure.option]: problemText(failure.problem) }
      : undefined;
  const stage = progress?.explaining
    ? t('run.explaining')
    : progress?.share
      ? t('run.atShare', { share: money(progress.share, currency) })
      : t('run.counting');
  return (
    <Card as="section" className="space-y-4">
      <h2 ref={heading} tabIndex={-1}>
        {name}
      </h2>
      <p>
        {t('file.facts', { projects, ballots, budget: money(budget, currency) })}{' '}
        {t(`file.${ballotType}`)}
      </p>
      {warnings.length > 0 && (
        <Notice tone="warning">
          <Details summary={t('file.warnings', { count: warnings.length })}>
            {warnings.map((warning, at) => (
              <ProblemText key={at} problem={warning} />
            ))}
          </Details>
        </Notice>
      )}
      <form noValidate onSubmit={(event) => void submit(event)} className="space-y-4">
        <FormContext value={{ formId, state: { fieldErrors }, pending: false }}>
          <OptionFields facts={facts} />
        </FormContext>
        {failure && <FailureNotice title={t('run.refused')} failure={failure} />}
        {progress && <Progress label={stage} value={progress.done || undefined} />}
        <div className="flex flex-wrap items-center gap-4">
          <Button type="submit" size="large" variant={progress ? 'secondary' : 'primary'}>
            {t(progress ? 'run.cancel' : 'run.count')}
          </Button>
          <p role="status" className={progress ? 'sr-only' : undefined}>
            {progress ? t('run.counting') : ended === 'cancelled' && t('run.cancelled')}
          </p>
        </div>
      </form>
    </Card>
  );
}
