import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type messages from '@/messages/en/admin.json';

/** A page's `generateMetadata`. */
export function titled(page: keyof typeof messages.titles): () => Promise<Metadata> {
  return async () => ({ title: (await getTranslations('admin.titles'))(page) });
}
