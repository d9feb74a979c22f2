'use client';

import { useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import type { MapTiles } from '@/components/map/types';
import { findView } from '@/components/results/view';
import { PageHeader } from '@/components/ui/page-header';
import { Progress } from '@/components/ui/progress';
import type { RoundReport } from '@/lib/core/explain/round-report';
import { CountForm, type ChosenFile } from './count-form';
import { CountedFile } from './counted-file';
import { FileDrop } from './file-drop';
import { InWording, type Wordings } from './in-wording';
import { FailureNotice } from './problems';
import type { Failure } from './tasks';
import { useWorker } from './use-worker';

interface CountAppProps {
  tiles: MapTiles | null;
  wordings: Wordings;
}

/** The result's views live after the `#`, so that Back works and the server hears of none. */
export function CountApp({ tiles, wordings }: CountAppProps): ReactNode {
  const t = useTranslations('count');
  const [hash, setHash] = useState('');
  const { progress: reading, run } = useWorker();
  const [chosen, setChosen] = useState<ChosenFile>();
  const [failure, setFailure] = useState<Failure>();
  const [round, setRound] = useState<RoundReport>();

  useEffect(() => {
    // The skip link changes the address, but not the view.
    const follow = (): void => void (location.hash !== '#main' && setHash(location.hash));
    window.addEventListener('hashchange', follow);
    return () => window.removeEventListener('hashchange', follow);
  }, []);

  async function choose(file: File): Promise<void> {
    setChosen(undefined);
    setFailure(undefined);
    setRound(undefined);
    const outcome = await run({ kind: 'inspect', file });
    if (!outcome) return;
    if ('answer' in outcome) setChosen({ file, facts: outcome.answer });
    else setFailure(outcome.failure);
  }

  const path = hash.split('/').slice(1).filter(Boolean);
  const view = round && hash.startsWith('#/') && (findView(round, path) ?? findView(round));
  return (
    <>
      {/* Hidden and not removed, so that the options stay as they were chosen. */}
      <div hidden={Boolean(view)} className="max-w-3xl">
        <PageHeader title={t('title')} lead={t('lead')} />
        <p className="font-bold script:hidden">{t('needsScript')}</p>
        <div className="space-y-6 noscript:hidden">
          <FileDrop onFile={(file) => void choose(file)} />
          {reading && <Progress label={t('file.reading')} />}
          {failure && <FailureNotice title={t('file.unreadable')} failure={failure} />}
          {chosen && (
            <CountForm
              {...chosen}
              onCounted={(counted) => {
                setRound(counted);
                setHash((location.hash = '#/'));
              }}
            />
          )}
        </div>
      </div>
      {view && chosen && (
        <InWording round={round} wordings={wordings}>
          <CountedFile key={hash} {...chosen} round={round} view={view} tiles={tiles} />
        </InWording>
      )}
    </>
  );
}
