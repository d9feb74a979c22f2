import { notFound } from 'next/navigation';
import { cache } from 'react';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import type { Round } from '@/lib/platform/db/models';
import type { SearchParams } from '@/lib/web/http/search-params';

export interface RoundPageProps<Params = object> {
  params: Promise<{ slug: string } & Params>;
  searchParams: SearchParams;
}

const findOnce = cache(findPublicRound);

/** The round that a page's address names, or the not-found page. */
export async function roundOf({ params }: Pick<RoundPageProps, 'params'>): Promise<Round> {
  return (await findOnce((await params).slug)) ?? notFound();
}
