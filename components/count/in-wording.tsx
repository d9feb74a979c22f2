import { NextIntlClientProvider, useLocale, useMessages } from 'next-intl';
import type { ReactNode } from 'react';
import type { RoundReport } from '@/lib/explain/round-report';
import { overlay } from '@/lib/i18n/overlay';
import { isCommittee } from '@/lib/rounds/committee';

/** Only the browser knows whether a file was counted for seats, so it picks the wording. */
export function InWording({
  round,
  children,
}: {
  round: RoundReport;
  children: ReactNode;
}): ReactNode {
  const [locale, messages] = [useLocale(), useMessages()];
  if (!isCommittee(round)) return children;
  return (
    <NextIntlClientProvider locale={locale} messages={overlay(messages, messages.committee)}>
      {children}
    </NextIntlClientProvider>
  );
}
