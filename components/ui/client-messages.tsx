import { NextIntlClientProvider, useMessages } from 'next-intl';
import type { ReactNode } from 'react';
import type { Namespace } from '@/lib/platform/i18n/english';

interface ClientMessagesProps {
  namespaces: readonly Namespace[];
  children: ReactNode;
}

/** Sends these namespaces, besides `common`, to the client components inside. */
export function ClientMessages({ namespaces, children }: ClientMessagesProps): ReactNode {
  const catalogue = useMessages();
  const names = ['common', ...namespaces] as const;
  const messages = Object.fromEntries(names.map((name) => [name, catalogue[name]]));
  return <NextIntlClientProvider messages={messages}>{children}</NextIntlClientProvider>;
}
