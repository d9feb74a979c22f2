import { reachableContacts } from '@/lib/domain/voters/reachable-contacts';
import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { config } from '@/lib/platform/env/config';
import { queueMail } from '@/lib/platform/mail/queue-mail';
import { queueSms } from '@/lib/platform/sms/queue-sms';
import { objectionPath } from './objection';

/** Sends the link to the page about their strike to each contact of theirs. Says if there was one. */
export async function tellVoter(
  tx: Transaction,
  round: Round,
  voterId: string,
  template: 'voterStruck' | 'objectionAnswered',
): Promise<boolean> {
  const voter = await tx.voter.findUniqueOrThrow({
    where: { id: voterId },
    include: { contacts: true },
  });
  const { locale } = await tx.city.findFirstOrThrow({ select: { locale: true } });
  const { addresses, phones } = reachableContacts(round, voter);
  const values = {
    round: round.name,
    link: config().EVENSHARE_URL + objectionPath(round.slug, voterId),
  };
  for (const to of addresses) await queueMail(tx, { to, locale, template, values });
  for (const to of phones) await queueSms(tx, { to, locale, template, values });
  return addresses.length + phones.length > 0;
}
