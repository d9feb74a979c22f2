import { getTranslations } from 'next-intl/server';
import { wordsFor, type Words } from '@/lib/explain/words';
import { getFormats } from '@/lib/i18n/get-formats';

/** In the reader's language. */
export async function getWords(currency: string): Promise<Words> {
  return wordsFor(await getTranslations('explain'), await getFormats(), currency);
}
