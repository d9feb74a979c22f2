import { db } from '@/lib/platform/db/client';

/** What a new round starts with: the currency of the latest one that has a real currency. */
export async function usualCurrency(): Promise<string> {
  const rounds = await db().round.findMany({
    select: { currency: true },
    orderBy: { createdAt: 'desc' },
  });
  return rounds.find(({ currency }) => /^[A-Z]{3}$/.test(currency))?.currency ?? 'EUR';
}
