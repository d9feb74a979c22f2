import { useTranslations } from 'next-intl';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import { ShareTrailView } from '@/components/results/share-trail';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import type { RoundReport } from '@/lib/core/explain/round-report';
import { shareTrail, type ShareTrail } from '@/lib/core/explain/share-trail';
import { useWorker } from './use-worker';

export function VoterShare({ file, round }: { file: File; round: RoundReport }): ReactNode {
  const t = useTranslations();
  const { run } = useWorker();
  const [{ trail, error }, setFound] = useState<{ trail?: ShareTrail; error?: string }>({});

  async function submit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const voter = new FormData(event.currentTarget).get('voter') as string;
    const outcome = await run({ kind: 'find-ballot', file, voter });
    if (!outcome) return;
    if ('failure' in outcome) setFound({ error: t('count.run.failed') });
    else if (!outcome.answer) setFound({ error: t('count.share.unknown') });
    else setFound({ trail: shareTrail(round.budgets[0].report, outcome.answer) });
  }

  return (
    <form onSubmit={(event) => void submit(event)} className="max-w-2xl space-y-4">
      <h2>{t('results.share.title')}</h2>
      <p>{t('count.share.intro')}</p>
      <TextField
        name="voter"
        label={t('count.share.voter')}
        error={error}
        autoComplete="off"
        spellCheck={false}
      />
      <Button type="submit">{t('count.share.submit')}</Button>
      <div aria-live="polite">
        {error && <p className="sr-only">{error}</p>}
        {trail && <ShareTrailView trail={trail} unit={round} base="#" />}
      </div>
    </form>
  );
}
