import type { LeftoverNote } from '@/lib/core/election/leftovers';
import type messages from '@/messages/en/ballot.json';

type Translate = (
  key: `leftovers.${keyof typeof messages.rules.leftovers}`,
  values?: Record<string, string>,
) => string;

/** Where a budget's money may come from and go to, for its ballot. `t` reads `ballot.rules`. */
export function leftoverSentences(note: LeftoverNote | undefined, t: Translate): string[] {
  const { givesTo, receives, receivesIfHighest } = note ?? {};
  return [
    receives && t('leftovers.receives'),
    receivesIfHighest && t('leftovers.receivesIfHighest'),
    givesTo && t('leftovers.givesTo', { budget: givesTo }),
    givesTo === null && t('leftovers.givesToHighest'),
  ].filter((sentence): sentence is string => Boolean(sentence));
}
