import { useTranslations } from 'next-intl';
import type { RoundUnit } from '@/lib/core/election/round-kind';
import { wordsFor, type Words } from '@/lib/core/explain/words';
import { useFormats } from '@/lib/web/i18n/use-formats';

export function useWords(round: RoundUnit): Words {
  return wordsFor(useTranslations('explain'), useFormats(), round);
}
