import { notFound } from 'next/navigation';
import { cache } from 'react';
import type { SearchParams } from '@/lib/http/search-params';
import type { Round } from '@/lib/models';
import { findPublicRound } from '@/lib/rounds/find-round';

export interface RoundPageProps<Params = object> {
  params: Promise<{ slug: string } & Params>;
  searchParams: SearchParams;
}

const findOnce = cache(findPublicRound);

/** The round that a page's address names, or the not-found page. */
export async function roundOf({ params }: Pick<RoundPageProps, 'params'>): Promise<Round> {
  return (await findOnce((await params).slug)) ?? notFound();
}
