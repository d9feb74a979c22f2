import { getTranslations } from 'next-intl/server';
import type { RoundUnit } from '@/lib/core/election/round-kind';
import { wordsFor, type Words } from '@/lib/core/explain/words';
import { getFormats } from './get-formats';

/** In the reader's language. */
export async function getWords(round: RoundUnit): Promise<Words> {
  return wordsFor(await getTranslations('explain'), await getFormats(), round);
}
