import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { config } from '@/lib/platform/env/config';
import { queueMail } from '@/lib/platform/mail/queue-mail';

/** Tells those who have an e-mail address, so that a paper under the wrong name comes to light. */
export async function mailVoters(
  tx: Transaction,
  round: Round,
  voterIds: readonly string[],
  template: 'paperRecorded' | 'paperVoided' | 'stationUsed',
): Promise<void> {
  const voters = await tx.$queryRaw<{ to: string; voter: string; locale: string }[]>`
    SELECT v.email AS to, coalesce(v.name, v.email) AS voter, coalesce(u.locale, city.locale) AS locale
    FROM "Voter" v LEFT JOIN "User" u ON u.email = v.email CROSS JOIN "City" city
    WHERE v.id = ANY(${voterIds}::uuid[]) AND v.email IS NOT NULL
    ORDER BY v.id`;
  const link = `${config().EVENSHARE_URL}/rounds/${round.slug}`;
  for (const { to, voter, locale } of voters) {
    await queueMail(tx, { to, locale, template, values: { voter, round: round.name, link } });
  }
}
