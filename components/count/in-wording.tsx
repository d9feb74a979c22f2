import { NextIntlClientProvider, useLocale, useMessages } from 'next-intl';
import type { ReactNode } from 'react';
import type { RoundKind } from '@/lib/core/election/round-kind';
import type { RoundReport } from '@/lib/core/explain/round-report';
import { overlay, type MessageTree } from '@/lib/platform/i18n/overlay';

/** For each kind of round, the messages that it words in its own way. */
export type Wordings = Readonly<Record<RoundKind, MessageTree>>;

/** Only the browser knows whether a file was counted for seats or questions, so it picks the wording. */
export function InWording({
  round,
  wordings,
  children,
}: {
  round: RoundReport;
  wordings: Wordings;
  children: ReactNode;
}): ReactNode {
  const [locale, messages] = [useLocale(), useMessages()];
  if (round.kind === 'budget') return children;
  return (
    <NextIntlClientProvider locale={locale} messages={overlay(messages, wordings[round.kind])}>
      {children}
    </NextIntlClientProvider>
  );
}
