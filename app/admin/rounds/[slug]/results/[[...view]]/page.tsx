import { getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { Winners } from '@/components/results/winners';
import { requirePermission } from '@/lib/auth/session';
import { loadBallotBox } from '@/lib/ballots/ballot-box';
import { storedResults } from '@/lib/results/stored-results';
import { findRound } from '@/lib/rounds/find-round';

interface Props {
  params: Promise<{ slug: string }>;
}

export default async function ResultsPreviewPage({ params }: Props): Promise<ReactNode> {
  const { slug } = await params;
  const actor = await requirePermission('result.preview', `/admin/rounds/${slug}/results`);
  const round = (await findRound(slug)) ?? notFound();
  const t = await getTranslations('results');
  const results = await storedResults(actor, round);
  const box = await loadBallotBox(round);
  return results && box ? <Winners box={box} results={results} /> : <p>{t('notCounted')}</p>;
}
