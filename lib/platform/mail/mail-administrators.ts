import type { MessageValues } from '@/lib/core/basics/result';
import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { config } from '@/lib/platform/env/config';
import type { Mail } from '@/lib/platform/jobs/queue';
import { queueMail } from './queue-mail';

/** For what happens to a round while nobody is watching. The mail is given `round` and `link`. */
export async function mailAdministrators(
  tx: Transaction,
  round: Round,
  template: Mail['template'],
  more: MessageValues,
): Promise<void> {
  const city = await tx.city.findFirstOrThrow({ select: { locale: true } });
  const link = `${config().EVENSHARE_URL}/admin/rounds/${round.slug}`;
  const values = { round: round.name, link, ...more };
  const where = { roles: { some: { role: 'administrator' } } } as const;
  for (const { email: to, locale } of await tx.user.findMany({ where })) {
    await queueMail(tx, { to, locale: locale ?? city.locale, template, values });
  }
}
