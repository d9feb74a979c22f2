import { formatsFor, type Formats } from '@/lib/core/basics/locale-formats';
import type { MessageValues } from '@/lib/core/basics/result';
import { projectPath } from '@/lib/domain/rounds/paths';
import type { Transaction } from '@/lib/platform/db/transaction';
import { config } from '@/lib/platform/env/config';
import type { Mail } from '@/lib/platform/jobs/queue';
import { queueMail } from '@/lib/platform/mail/queue-mail';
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
