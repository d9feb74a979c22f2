import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { PrintButton } from '@/components/ui/print-button';
import type { Round } from '@/lib/platform/db/models';
import { config } from '@/lib/platform/env/config';
import { useFormats } from '@/lib/web/i18n/use-formats';

interface ReceiptBallot {
  budgetName: string;
  tracker: string;
  nonce?: string;
  castAt: string;
}

/** One receipt for all of a voter's ballots, so that saving it once keeps every tracker. */
export function Receipt({
  round,
  ballots,
}: {
  round: Round;
  ballots: readonly ReceiptBallot[];
}): ReactNode {
  const t = useTranslations('ballot.receipt');
  const formats = useFormats();
  const lookUpPath = `/rounds/${round.slug}/audit`;
  return (
    <Card as="section" className="space-y-5">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <div className="min-w-0">
          <h2>{t('heading')}</h2>
          <p className="text-muted">{round.name}</p>
        </div>
        <PrintButton variant="secondary">{t('print')}</PrintButton>
      </div>
      <p>{t(round.separateTrackers ? 'keepSeparate' : 'keepPrivate')}</p>
      {ballots.map(({ budgetName, tracker, nonce, castAt }) => (
        <div
          key={tracker}
          className="break-inside-avoid rounded-2xl border-2 border-dashed border-edge bg-paper p-4 text-center"
        >
          <h3 className="text-lg">{budgetName}</h3>
          <p className="mt-1 font-semibold text-muted">{t('tracker')}</p>
          <p
            data-tracker={tracker}
            translate="no"
            className="mx-auto max-w-[20ch] font-mono text-xl font-bold select-all sm:text-3xl"
          >
            {tracker.match(/.{1,4}/g)?.join(' ')}
          </p>
          <p className="mt-2 text-sm text-muted">{t('date', { date: formats.dateTime(castAt) })}</p>
          {nonce && <SmallPrint label={t('nonce')} value={nonce} />}
        </div>
      ))}
      <p>
        {t('lookUp')}{' '}
        <a href={`${lookUpPath}#tracker=${ballots[0].tracker}`} className="link block">
          {config().EVENSHARE_URL + lookUpPath}
        </a>
      </p>
      <SmallPrint label={t('fingerprint')} value={round.fingerprint} />
    </Card>
  );
}

function SmallPrint({ label, value }: { label: string; value: string | null }): ReactNode {
  return (
    <dl className="mt-2 text-xs text-muted">
      <dt>{label}</dt>
      <dd translate="no" className="font-mono break-all">
        {value}
      </dd>
    </dl>
  );
}
