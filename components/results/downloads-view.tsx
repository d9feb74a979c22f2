import {
  Braces,
  FileSpreadsheet,
  FileText,
  Printer,
  ShieldCheck,
  Signature,
  Vote,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import type { DownloadFormat } from '@/lib/core/explain/downloads';
import { ResultLink } from './result-link';
import type { ViewProps } from './view';

const FILES = [
  ['xlsx', FileSpreadsheet],
  ['csv', FileText],
  ['json', Braces],
] as const;

const TITLE = 'link text-lg font-bold';

interface DownloadsViewProps extends ViewProps {
  /** A link or a button for one file. */
  fileControl: (format: DownloadFormat, title: string, className: string) => ReactNode;
  /** The slug of a published round, whose ballots are public. */
  publicSlug?: string;
}

export function DownloadsView({
  round,
  base,
  fileControl,
  publicSlug,
}: DownloadsViewProps): ReactNode {
  const t = useTranslations('results.downloads');
  return (
    <section className="space-y-4">
      <h2>{t('title')}</h2>
      <ul className="grid gap-4 sm:grid-cols-2">
        <Offer icon={<Printer />} body={t('reportBody')}>
          <ResultLink href={`${base}/report`} className={TITLE}>
            {t('report')}
          </ResultLink>
        </Offer>
        {round.status !== 'file' && (
          <Offer icon={<Signature />} body={t('recordBody')}>
            <ResultLink href={`${base}/record`} className={TITLE}>
              {t('record')}
            </ResultLink>
          </Offer>
        )}
        {FILES.map(([format, Icon]) => (
          <Offer key={format} icon={<Icon />} body={t(`${format}Body`)}>
            {fileControl(format, t(format), TITLE)}
          </Offer>
        ))}
        {publicSlug && (
          <>
            <Offer icon={<Vote />} body={t('ballotsBody')}>
              {round.budgets.map(({ id, name }) => (
                <a
                  key={id}
                  href={`/api/v1/rounds/${publicSlug}/budgets/${encodeURIComponent(id)}/ballots.pb`}
                  className={TITLE}
                >
                  {round.budgets.length > 1 ? t('ballotsOf', { budget: name }) : t('ballots')}
                </a>
              ))}
            </Offer>
            <Offer icon={<ShieldCheck />} body={t('auditBody')}>
              <ResultLink href={`/rounds/${publicSlug}/audit`} className={TITLE}>
                {t('audit')}
              </ResultLink>
            </Offer>
          </>
        )}
      </ul>
    </section>
  );
}

/** Links to files that the server writes, at `PREFIX.csv` and so on. */
export function servedFrom(prefix: string): DownloadsViewProps['fileControl'] {
  return function fileLink(format, title, className) {
    return (
      <a href={`${prefix}.${format}`} className={className}>
        {title}
      </a>
    );
  };
}

function Offer({
  icon,
  body,
  children,
}: {
  icon: ReactNode;
  body: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Card as="li" className="flex gap-4">
      <span className="grid size-12 shrink-0 place-items-center rounded-full bg-accent-soft text-accent">
        {icon}
      </span>
      <div className="flex min-w-0 flex-col items-start gap-1 text-left">
        {children}
        <p className="text-muted">{body}</p>
      </div>
    </Card>
  );
}
