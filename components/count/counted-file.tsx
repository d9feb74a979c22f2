import { useTranslations } from 'next-intl';
import { useEffect, useRef, type ReactNode } from 'react';
import type { MapTiles } from '@/components/map/types';
import { DownloadsView } from '@/components/results/downloads-view';
import { ResultsView } from '@/components/results/results-view';
import { useWords } from '@/components/results/use-words';
import type { View } from '@/components/results/view';
import { buttonClass } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { slugify } from '@/lib/core/basics/text';
import { DOWNLOAD_TYPES, writeDownload, type DownloadFormat } from '@/lib/core/explain/downloads';
import type { RoundReport } from '@/lib/core/explain/round-report';
import { AgainstOfficial } from './against-official';
import type { ChosenFile } from './count-form';
import { VoterShare } from './voter-share';

interface CountedFileProps extends ChosenFile {
  round: RoundReport;
  view: View;
  tiles: MapTiles | null;
}

export function CountedFile({ file, facts, round, view, tiles }: CountedFileProps): ReactNode {
  const t = useTranslations();
  const words = useWords(round);
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => {
    top.current?.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  }, []);

  function save(format: DownloadFormat): void {
    const blob = new Blob([writeDownload(round, format, words)], { type: DOWNLOAD_TYPES[format] });
    const href = URL.createObjectURL(blob);
    const download = `${slugify(round.name, 'election')}-results.${format}`;
    Object.assign(document.createElement('a'), { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  return (
    <>
      <div ref={top} tabIndex={-1} className={view.name === 'report' ? 'print:hidden' : undefined}>
        <PageHeader
          eyebrow={round.name}
          title={t('results.title')}
          actions={
            <a href="#options" className={buttonClass({ variant: 'secondary', size: 'small' })}>
              {t('count.result.change')}
            </a>
          }
        />
        {view.name === 'overview' && (
          <Notice className="mb-6 wrap-anywhere">
            <AgainstOfficial
              file={file.name}
              report={round.budgets[0].report}
              official={facts.selected}
            />
          </Notice>
        )}
      </div>
      <ResultsView
        round={round}
        base="#"
        view={view}
        tiles={tiles}
        yourShare={<VoterShare file={file} round={round} />}
        downloads={
          <DownloadsView
            round={round}
            base="#"
            fileControl={(format, title, className) => (
              <button type="button" className={className} onClick={() => save(format)}>
                {title}
              </button>
            )}
          />
        }
      />
    </>
  );
}
