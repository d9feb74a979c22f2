import { getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { Winners } from '@/components/results/winners';
import { PageHeader } from '@/components/ui/page-header';
import { ANONYMOUS } from '@/lib/auth/actor';
import { loadBallotBox } from '@/lib/ballots/ballot-box';
import { storedResults } from '@/lib/results/stored-results';
import { findPublicRound } from '@/lib/rounds/find-round';

interface Props {
  params: Promise<{ slug: string }>;
}

export default async function ResultsPage({ params }: Props): Promise<ReactNode> {
  const round = (await findPublicRound((await params).slug)) ?? notFound();
  const t = await getTranslations('results');
  const results = await storedResults(ANONYMOUS, round);
  const box = await loadBallotBox(round);
  return (
    <>
      <PageHeader eyebrow={round.name} title={t('title')} />
      {results && box ? <Winners box={box} results={results} /> : <p>{t('notCounted')}</p>}
    </>
  );
}
