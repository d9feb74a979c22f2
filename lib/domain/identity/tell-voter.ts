import { identificationOf } from '@/lib/core/election/identification';
import { parsePhone } from '@/lib/domain/voters/phone-number';
import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { config } from '@/lib/platform/env/config';
import { queueMail } from '@/lib/platform/mail/queue-mail';
import { queueSms } from '@/lib/platform/sms/queue-sms';
import { channelOf } from './contact';
import { objectionPath } from './objection';

/** Sends the link to the page about their strike to each contact of theirs. Says if there was one. */
export async function tellVoter(
  tx: Transaction,
  round: Round,
  voterId: string,
  template: 'voterStruck' | 'objectionAnswered',
): Promise<boolean> {
  const { email, phone, clearedContact, contacts } = await tx.voter.findUniqueOrThrow({
    where: { id: voterId },
    include: { contacts: true },
  });
  const { locale } = await tx.city.findFirstOrThrow({ select: { locale: true } });
  const countries = identificationOf(round).sms?.countries ?? [];
  // Once a clerk has stepped in, an earlier contact may be an impostor's.
  const used = clearedContact === null ? contacts.map(({ contact }) => contact) : [clearedContact];
  const known = new Set([email, phone, ...used]);
  const reachable = [...known].filter(
    (to): to is string =>
      to !== null && (channelOf(to) === 'email' || Boolean(parsePhone(to, countries)?.isAllowed)),
  );
  const values = {
    round: round.name,
    link: config().EVENSHARE_URL + objectionPath(round.slug, voterId),
  };
  for (const to of reachable) {
    await (channelOf(to) === 'email' ? queueMail : queueSms)(tx, { to, locale, template, values });
  }
  return reachable.length > 0;
}
