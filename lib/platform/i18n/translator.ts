import { createTranslator } from 'use-intl/core';
import { catalogueFor, locales, type Wording } from './catalogue';
import type { Catalogue, Namespace } from './english';

export type Translator<N extends Namespace> = ReturnType<typeof createTranslator<Catalogue, N>>;

/** Translates outside a request: in e-mails, PDFs and on the command line. */
export function translatorFor<N extends Namespace>(
  locale: string,
  namespace: N,
  wording?: Wording,
): Translator<N> {
  return createTranslator<Catalogue, N>({
    locale: locales.includes(locale) ? locale : 'en',
    messages: catalogueFor(locale, wording),
    namespace,
    timeZone: 'UTC',
  });
}
