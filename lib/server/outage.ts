import type { IncomingMessage, ServerResponse } from 'node:http';
import { describeRefusal } from '@/lib/describe-refusal';
import { locales } from '@/lib/i18n/catalogue';
import { LOCALE_COOKIE, negotiateLocale } from '@/lib/i18n/negotiate';
import { translatorFor } from '@/lib/i18n/translator';

const HEADERS = { 'Retry-After': '10', 'Cache-Control': 'no-store' };
const CHOSEN_LOCALE = new RegExp(`(?:^|; *)${LOCALE_COOKIE}=([\\w-]+)`);

const STYLE = {
  page: 'margin:0;padding:15vh 1.5rem;background:#faf7f1;color:#1d1b18;font:1.1875rem/1.5 system-ui,sans-serif',
  column: 'max-width:36rem;margin:auto;border-top:.5rem solid #ffcf4a',
  button:
    'display:inline-block;margin-top:1rem;padding:.75rem 1.5rem;border-radius:.75rem;background:#1d1b18;color:#fff;font-weight:700;text-decoration:none',
};

/** Scripts and styles need no database, and a form with JavaScript shows its own "try again". */
export function worksInOutage({ url, headers }: IncomingMessage): boolean {
  return Boolean(url?.startsWith('/_next/')) || 'next-action' in headers;
}

/** At once, and without Next.js, which can draw its error page only with JavaScript. */
export function answerOutage(request: IncomingMessage, response: ServerResponse): void {
  if (request.url?.startsWith('/api/')) {
    const code = 'unavailable';
    response.writeHead(503, { ...HEADERS, 'Content-Type': 'application/json' });
    response.end(JSON.stringify({ code, message: describeRefusal({ code }) }));
  } else {
    response.writeHead(503, { ...HEADERS, 'Content-Type': 'text/html; charset=utf-8' });
    response.end(outagePage(request));
  }
}

function outagePage({ headers, method }: IncomingMessage): string {
  const locale = negotiateLocale(locales, {
    cookie: CHOSEN_LOCALE.exec(headers.cookie ?? '')?.[1],
    acceptLanguage: headers['accept-language'],
    cityDefault: 'en',
  });
  const t = translatorFor(locale, 'common');
  const say = (key: 'title' | 'body' | 'retry' | 'resend'): string =>
    t(`failure.${key}`).replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  // A link would leave behind what the form held.
  const wayOn =
    method === 'POST'
      ? `<p><strong>${say('resend')}</strong></p>`
      : `<a href="" style="${STYLE.button}">${say('retry')}</a>`;
  return `<!doctype html>
<html lang="${locale}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${say('title')}</title>
<body style="${STYLE.page}">
<main style="${STYLE.column}">
<h1 style="font-size:1.75rem;line-height:1.15;overflow-wrap:break-word">${say('title')}</h1>
<p>${say('body')}</p>
${wayOn}
</main>
</body>
</html>
`;
}
