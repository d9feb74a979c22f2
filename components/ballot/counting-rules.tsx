import type { ReactNode } from 'react';
import { Details } from '@/components/ui/details';
import type { RoundUnit } from '@/lib/core/election/round-kind';
import { rulesInWords, type Rules } from '@/lib/core/explain/rules-words';
import { getWords } from '@/lib/web/i18n/get-words';

/** How a ballot will be counted. Made on the server, so that the browser needs no more messages. */
export async function CountingRules({
  round,
  rules,
}: {
  round: RoundUnit;
  rules: Rules;
}): Promise<ReactNode> {
  const words = await getWords(round);
  return (
    <Details summary={words.t('rules.title')} className="mt-1 text-base">
      <p data-rules>{rulesInWords(words, rules)}</p>
    </Details>
  );
}
