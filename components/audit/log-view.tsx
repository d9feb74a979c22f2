import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Select } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import { Pagination } from '@/components/ui/pagination';
import type { Chain, InspectedChain, InspectedLog } from '@/lib/platform/log/inspect-log';
import { CITY_CHAIN } from '@/lib/platform/log/log-action';
import { useFormats } from '@/lib/web/i18n/use-formats';

const PAGE_SIZE = 50;

function useChainName(): (chain: Chain) => string {
  const t = useTranslations('log');
  return ({ id, round }) => round?.name ?? t(id === CITY_CHAIN ? 'city' : 'deletedRound');
}

export function ChainChooser({
  chains,
  chosen,
}: {
  chains: readonly Chain[];
  chosen: string;
}): ReactNode {
  const t = useTranslations('log');
  const nameOf = useChainName();
  const options = chains.map((chain) => ({ value: chain.id, label: nameOf(chain) }));
  return (
    <form className="mb-6 flex items-end gap-3">
      <Select
        name="chain"
        label={t('chain')}
        options={[{ value: '', label: t('all') }, ...options]}
        defaultValue={chosen}
        className="min-w-0 grow"
      />
      <Button type="submit" variant="secondary">
        {t('show')}
      </Button>
    </form>
  );
}

export function ChainStatus({ chains }: { chains: readonly InspectedChain[] }): ReactNode {
  const t = useTranslations('log');
  const nameOf = useChainName();
  const broken = chains.filter(({ brokenAt }) => brokenAt);
  if (broken.length > 0) {
    return (
      <Notice tone="danger" title={t('broken')}>
        {broken.map((chain) => (
          <p key={chain.id}>{t('brokenAt', { chain: nameOf(chain), position: chain.brokenAt! })}</p>
        ))}
      </Notice>
    );
  }
  const entries = chains.reduce((sum, chain) => sum + chain.entries.length, 0);
  return (
    <Notice tone="success" title={t('whole', { entries })}>
      {chains.length === 1 && (
        <p>
          {t('head')}{' '}
          <code className="block text-sm break-all">{chains[0].entries.at(-1)?.hash}</code>
        </p>
      )}
    </Notice>
  );
}

interface LogEntriesProps {
  log: InspectedLog;
  page: number;
  query: Record<string, string>;
}

export function LogEntries({ log, page, query }: LogEntriesProps): ReactNode {
  const t = useTranslations('log');
  const formats = useFormats();
  const nameOf = useChainName();
  const actorName = (actor: string): string =>
    log.accounts[actor] ??
    t(`actors.${actor === 'command-line' || actor === 'schedule' ? actor : 'former'}`);
  const newestFirst = log.chains
    .flatMap((chain) => chain.entries.map((entry) => ({ ...entry, chain })))
    .sort((a, b) => Date.parse(b.at) - Date.parse(a.at) || b.position - a.position);
  const shown = newestFirst.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  return (
    <div>
      <ul className="divide-y divide-line rounded-2xl border border-line bg-white">
        {shown.map(({ chain, position, at, actor, action, details }) => (
          <li key={`${chain.id}/${position}`} className="gap-x-6 px-4 py-3 sm:flex">
            <p className="shrink-0 text-sm text-muted sm:w-56 sm:pt-0.5">
              {formats.dateTime(at)}
              <span className="block break-all">{actorName(actor)}</span>
            </p>
            <div className="min-w-0">
              <p className="font-semibold">{action}</p>
              <p className="text-sm text-muted">{t('entry', { chain: nameOf(chain), position })}</p>
              {details !== '{}' && <code className="block text-sm break-all">{details}</code>}
            </div>
          </li>
        ))}
      </ul>
      <Pagination page={page} pages={Math.ceil(newestFirst.length / PAGE_SIZE)} query={query} />
    </div>
  );
}
