import { useTranslations } from 'next-intl';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import { VoterPaymentsView } from '@/components/results/voter-payments';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import type { RoundReport } from '@/lib/core/explain/round-report';
import { voterPayments, type VoterPayments } from '@/lib/core/explain/voter-payments';
import { useWorker } from './use-worker';

export function VoterShare({ file, round }: { file: File; round: RoundReport }): ReactNode {
  const t = useTranslations();
  const { run } = useWorker();
  const [{ payments, error }, setFound] = useState<{ payments?: VoterPayments; error?: string }>(
    {},
  );

  async function submit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const voter = new FormData(event.currentTarget).get('voter') as string;
    const outcome = await run({ kind: 'find-ballot', file, voter });
    if (!outcome) return;
    if ('failure' in outcome) setFound({ error: t('count.run.failed') });
    else if (!outcome.answer) setFound({ error: t('count.share.unknown') });
    else setFound({ payments: voterPayments(round.budgets[0].report, outcome.answer) });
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
        {payments && <VoterPaymentsView payments={payments} unit={round} base="#" />}
      </div>
    </form>
  );
}
