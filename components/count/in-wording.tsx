import { NextIntlClientProvider, useLocale, useMessages } from 'next-intl';
import type { ReactNode } from 'react';
import type { RoundReport } from '@/lib/core/explain/round-report';
import { overlay } from '@/lib/platform/i18n/overlay';

/** Only the browser knows whether a file was counted for seats or questions, so it picks the wording. */
export function InWording({
  round,
  children,
}: {
  round: RoundReport;
  children: ReactNode;
}): ReactNode {
  const [locale, messages] = [useLocale(), useMessages()];
  if (round.kind === 'budget') return children;
  return (
    <NextIntlClientProvider locale={locale} messages={overlay(messages, messages[round.kind])}>
      {children}
    </NextIntlClientProvider>
  );
}
