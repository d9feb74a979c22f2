import type { Amount } from '@/lib/core/counting/election';
import type messages from '@/messages/en/audit.json';
import type { BudgetVerification } from './verify-budget';

type Translate = (
  key: `recount.${keyof typeof messages.recount}`,
  values?: Record<string, string | number>,
) => string;

/** What was found of a budget that verified: its summary first, then anything unusual. */
export function budgetSentences(
  { name, recount, imported, received, byFallback }: BudgetVerification,
  t: Translate,
  money: (amount: Amount) => string,
): string[] {
  if (!recount) return [t('recount.setAside', { name })];
  const { ballots, funded, spent } = recount;
  return [
    t('recount.budget', { name, ballots, funded: funded.length, spent: money(spent) }),
    imported && t('recount.imported', { ballots: imported }),
    received && t('recount.received', { amount: money(received) }),
    byFallback && t('recount.byFallback'),
  ].filter((sentence): sentence is string => Boolean(sentence));
}
