import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { config } from '@/lib/config';
import { useFormats } from '@/lib/i18n/use-formats';
import type { Round } from '@/lib/models';
import { PrintButton } from './device-buttons';

interface ReceiptProps {
  round: Round;
  budgetName: string;
  tracker: string;
  nonce?: string;
  castAt: string;
}

export function Receipt({ round, budgetName, tracker, nonce, castAt }: ReceiptProps): ReactNode {
  const t = useTranslations('ballot.receipt');
  const formats = useFormats();
  const lookUpPath = `/rounds/${round.slug}/audit`;
  const facts = [
    [t('round'), round.name],
    [t('budget'), budgetName],
    [t('date'), formats.dateTime(castAt)],
  ];
  return (
    <Card as="section" className="space-y-5">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <h2>{t('heading')}</h2>
        <PrintButton label={t('print')} />
      </div>
      <div className="rounded-2xl border-2 border-dashed border-edge bg-paper p-4 text-center">
        <p className="font-semibold text-muted">{t('tracker')}</p>
        <p
          data-tracker={tracker}
          className="mx-auto max-w-[20ch] font-mono text-xl font-bold select-all sm:text-3xl"
        >
          {tracker.match(/.{1,4}/g)?.join(' ')}
        </p>
      </div>
      <Facts facts={facts} />
      <p>
        {t('lookUp')}{' '}
        <a href={`${lookUpPath}#tracker=${tracker}`} className="link block">
          {config().EVENSHARE_URL + lookUpPath}
        </a>
      </p>
      <p>{t(round.separateTrackers ? 'keepSeparate' : 'keepPrivate')}</p>
      <dl className="border-t border-line pt-3 text-xs text-muted">
        {nonce && (
          <>
            <dt>{t('nonce')}</dt>
            <dd className="mb-1 font-mono break-all">{nonce}</dd>
          </>
        )}
        <dt>{t('fingerprint')}</dt>
        <dd className="font-mono break-all">{round.fingerprint}</dd>
      </dl>
    </Card>
  );
}
