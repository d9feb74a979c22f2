import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import { type Identification, identificationOf } from '@/lib/core/election/identification';
import { votePath } from '@/lib/domain/rounds/paths';
import { takesBallots } from '@/lib/domain/rounds/phases';
import type { Round } from '@/lib/platform/db/models';
import { roundOf, type RoundPageProps } from '../round-of';

/** The round with the settings of one way in. If that way is not open, the vote page says what is. */
export async function roundOpenTo<Way extends keyof Identification>(
  props: RoundPageProps,
  way: Way,
): Promise<[Round, NonNullable<Identification[Way]>]> {
  const round = await roundOf(props);
  const settings = identificationOf(round)[way];
  if (!settings || !takesBallots(round)) redirect(votePath(round.slug));
  return [round, settings];
}

export function titled(
  page: 'details' | 'declare' | 'phone' | 'code' | 'people',
): () => Promise<Metadata> {
  return async (): Promise<Metadata> => ({
    title: (await getTranslations('identity'))(`${page}.title`),
    robots: { index: false },
  });
}
