import { type Contacts, reachableContacts } from '@/lib/domain/voters/reachable-contacts';
import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { config } from '@/lib/platform/env/config';
import { queueMail } from '@/lib/platform/mail/queue-mail';
import { queueSms } from '@/lib/platform/sms/queue-sms';
import { ballotKey } from './election-definition';

type Notified = Contacts & { name: string | null; locale: string; votedOnline: boolean };

/** Tells voters what staff did to their ballots, so that a step under the wrong name comes to light. */
export async function notifyVoters(
  tx: Transaction,
  round: Round,
  voterIds: readonly string[],
  template: 'paperRecorded' | 'paperVoided' | 'ballotsCancelled' | 'stationUsed',
): Promise<void> {
  const key = (await ballotKey(round.id, tx)) ?? null;
  const voters = await tx.$queryRaw<Notified[]>`
    SELECT v.name, v.email, v.phone, v."clearedContact", coalesce(u.locale, city.locale) AS locale,
      (SELECT coalesce(json_agg(c), '[]') FROM "ConfirmedContact" c WHERE c."voterId" = v.id) AS contacts,
      EXISTS (
        SELECT FROM ballots_of(${key}::bytea, v."roundId", v.id)
        WHERE NOT "onPaper" AND voided = ${template === 'ballotsCancelled'}
      ) AS "votedOnline"
    FROM "Voter" v LEFT JOIN "User" u ON u.email = v.email CROSS JOIN "City" city
    WHERE v.id = ANY(${voterIds}::uuid[])
    ORDER BY v.id`;
  const link = `${config().EVENSHARE_URL}/rounds/${round.slug}`;
  for (const { name, locale, votedOnline, ...voter } of voters) {
    const { addresses, phones } = reachableContacts(round, voter);
    for (const to of addresses) {
      const values = { voter: name ?? to, round: round.name, link };
      await queueMail(tx, { to, locale, template, values });
    }
    // Each SMS costs money, so one goes only where an online ballot is at stake.
    if (addresses.length > 0 || !votedOnline || template === 'stationUsed') continue;
    for (const to of phones) await queueSms(tx, { to, locale, template, values: {} });
  }
}
