import type { IncomingMessage, ServerResponse } from 'node:http';
import { translatorFor } from '@/lib/platform/i18n/translator';
import { answerPlainly } from './plain-answer';

/** Scripts and styles need no database, and a form with JavaScript shows its own "try again". */
export function worksInOutage({ url, headers }: IncomingMessage): boolean {
  return Boolean(url?.startsWith('/_next/')) || 'next-action' in headers;
}

/** At once, and without Next.js, which can draw its error page only with JavaScript. */
export function answerOutage(request: IncomingMessage, response: ServerResponse): void {
  response.setHeader('Retry-After', '10');
  answerPlainly(request, response, { code: 'unavailable' }, (locale) => {
    const t = translatorFor(locale, 'common');
    const [title, body] = [t('failure.title'), t('failure.body')];
    // A link would leave behind what the form held.
    return request.method === 'POST'
      ? { title, lines: [body, t('failure.resend')] }
      : { title, lines: [body], link: { href: '', text: t('failure.retry') } };
  });
}
