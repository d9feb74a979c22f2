import { config } from '@/lib/config';
import type { Transaction } from '@/lib/db/transaction';
import { formatsFor, type Formats } from '@/lib/i18n/formats';
import { queueMail, type Mail } from '@/lib/mail/queue-mail';
import type { MessageValues } from '@/lib/result';
import { projectPath } from '@/lib/rounds/paths';
import type { LockedProject } from './lock-project';

/** Mails the author, if there is one. Every such mail is given `project` and `link`. */
export async function notifyAuthor(
  tx: Transaction,
  { authorId, round, publicId, name }: LockedProject,
  template: Mail['template'],
  values: (formats: Formats) => MessageValues = () => ({}),
): Promise<void> {
  const author = authorId && (await tx.user.findUnique({ where: { id: authorId } }));
  if (!author) return;
  const city = await tx.city.findFirstOrThrow({ select: { locale: true, timeZone: true } });
  const locale = author.locale ?? city.locale;
  const link = config().EVENSHARE_URL + projectPath(round.slug, publicId);
  await queueMail(tx, {
    to: author.email,
    locale,
    template,
    values: { project: name, link, ...values(formatsFor(locale, city.timeZone)) },
  });
}
