import { useTranslations } from 'next-intl';
import { wordsFor, type Words } from '@/lib/explain/words';
import { useFormats } from '@/lib/i18n/use-formats';

export function useWords(currency: string): Words {
  return wordsFor(useTranslations('explain'), useFormats(), currency);
}
