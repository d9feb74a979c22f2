import { LogOut } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { buttonClass, type ButtonLook } from '@/components/ui/button';
import { STATION_IDLE_MINUTES } from '@/lib/domain/accounts/sessions';
import { STATION_FINISH_PATH } from '@/lib/domain/rounds/paths';
import { FinalCountdown, IdleCountdown } from './countdown';

const RECEIPT_SECONDS = 60;

function FinishLink(look: ButtonLook): ReactNode {
  const t = useTranslations('common.station');
  return (
    <a href={STATION_FINISH_PATH} className={buttonClass(look)}>
      <LogOut />
      {t('finish')}
    </a>
  );
}

function FinishWithoutScript({ seconds }: { seconds: number }): ReactNode {
  return (
    <noscript>
      <meta httpEquiv="refresh" content={`${seconds};url=${STATION_FINISH_PATH}`} />
    </noscript>
  );
}

/** Above every page while a voter is at a station, so that a wrong name is seen at once. */
export function StationBar({ name }: { name: string | null }): ReactNode {
  const t = useTranslations('common.station');
  return (
    <aside aria-label={t('label')} className="bg-sunken print:hidden">
      <div className="mx-auto flex max-w-6xl flex-wrap items-center justify-between gap-2 px-4 py-2 sm:px-6">
        <p className="min-w-0 font-semibold">{name ? t('votingAs', { name }) : t('label')}</p>
        <FinishLink variant="secondary" size="small" />
      </div>
    </aside>
  );
}

/** Goes below the page, as a browser may obey only the first refresh that it meets. */
export function StationIdle(): ReactNode {
  return (
    <>
      <IdleCountdown />
      <FinishWithoutScript seconds={STATION_IDLE_MINUTES * 60} />
    </>
  );
}

/** For a voter who has no ballot left. */
export function StationDone(): ReactNode {
  const t = useTranslations('common.station');
  return (
    <section className="flex flex-wrap gap-3 rounded-2xl bg-warning-soft p-4 sm:p-6 print:hidden">
      <p className="w-full">{t('done')}</p>
      <FinalCountdown seconds={RECEIPT_SECONDS} />
      <FinishLink />
      <FinishWithoutScript seconds={RECEIPT_SECONDS} />
    </section>
  );
}
