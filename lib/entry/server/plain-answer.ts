// Answers that the server gives by itself, without Next.js or the database.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Refusal } from '@/lib/core/basics/result';
import { locales } from '@/lib/platform/i18n/catalogue';
import { LOCALE_COOKIE, negotiateLocale } from '@/lib/platform/i18n/negotiate';
import { translatorFor } from '@/lib/platform/i18n/translator';
import { REFUSED } from '@/lib/web/actions/state';
import { errorBody, statusOf } from '@/lib/web/http/refusal';

interface PlainPage {
  readonly title: string;
  readonly lines?: readonly string[];
  readonly link?: { readonly href: '' | '/'; readonly text: string };
}

const CHOSEN_LOCALE = new RegExp(`(?:^|; *)${LOCALE_COOKIE}=([\\w-]+)`);

const STYLE = {
  page: 'margin:0;padding:15vh 1.5rem;background:#faf7f1;color:#1d1b18;font:1.1875rem/1.5 system-ui,sans-serif',
  column: 'max-width:36rem;margin:auto;border-top:.5rem solid #ffcf4a',
  button:
    'display:inline-block;margin-top:1rem;padding:.75rem 1.5rem;border-radius:.75rem;background:#1d1b18;color:#fff;font-weight:700;text-decoration:none',
};

/** JSON for the API, and for people a page in their language: `pageIn`'s, or the refusal alone. */
export function answerPlainly(
  { url, headers }: IncomingMessage,
  response: ServerResponse,
  refusal: Refusal,
  pageIn = (locale: string): PlainPage => refusalPage(locale, refusal),
): void {
  response.statusCode = statusOf(refusal.code);
  response.setHeader('Cache-Control', 'no-store');
  if (url?.startsWith('/api/')) {
    response.setHeader('Content-Type', 'application/json').end(JSON.stringify(errorBody(refusal)));
    return;
  }
  const locale = localeOf(headers);
  response.setHeader('Content-Type', 'text/html; charset=utf-8').end(html(locale, pageIn(locale)));
}

/** Like `answerPlainly`, but a form that was sent by script gets words that it can show. */
export function answerRefusal(
  request: IncomingMessage,
  response: ServerResponse,
  refusal: Refusal,
): void {
  const { headers } = request;
  if (!headers['next-action']) return answerPlainly(request, response, refusal);
  // Next.js passes the text on only under exactly this type.
  response
    .writeHead(statusOf(refusal.code), {
      'Cache-Control': 'no-store',
      'Content-Type': 'text/plain',
    })
    .end(REFUSED + refusalPage(localeOf(headers), refusal).title);
}

function localeOf(headers: IncomingMessage['headers']): string {
  return negotiateLocale(locales, {
    cookie: CHOSEN_LOCALE.exec(headers.cookie ?? '')?.[1],
    acceptLanguage: headers['accept-language'],
    cityDefault: 'en',
  });
}

function refusalPage(locale: string, { code, values }: Refusal): PlainPage {
  return {
    title: translatorFor(locale, 'errors')(`codes.${code}`, values),
    // The page that was posted to asks for a sign-in itself.
    link:
      code === 'signed-out'
        ? { href: '', text: translatorFor(locale, 'signIn')('title') }
        : { href: '/', text: translatorFor(locale, 'common')('notFound.home') },
  };
}

const escaped = (text: string): string =>
  text.replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function html(locale: string, { title, lines = [], link }: PlainPage): string {
  return `<!doctype html>
<html lang="${locale}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<body style="${STYLE.page}">
<main style="${STYLE.column}">
<h1 style="font-size:1.75rem;line-height:1.15;overflow-wrap:break-word">${escaped(title)}</h1>
${lines.map((line) => `<p>${escaped(line)}</p>`).join('')}
${link ? `<a href="${link.href}" style="${STYLE.button}">${escaped(link.text)}</a>` : ''}
</main>
</body>
</html>
`;
}
