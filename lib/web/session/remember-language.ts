import { db } from '@/lib/platform/db/client';

/** So that e-mails, which are written outside any request, come in the reader's language. */
export async function rememberLanguage(email: string, locale: string): Promise<void> {
  await db().user.updateMany({ where: { email }, data: { locale } });
}
