import type { Metadata } from 'next';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { CountApp } from '@/components/count/count-app';
import { ClientMessages } from '@/components/ui/client-messages';
import { cityProfile } from '@/lib/domain/city/profile';
import { catalogueFor, type Wording } from '@/lib/platform/i18n/catalogue';
import { differences } from '@/lib/platform/i18n/for-kind';
import type { MessageTree } from '@/lib/platform/i18n/overlay';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations('count');
  return { title: t('title'), description: t('lead') };
}

function ownWords(locale: string, wording: Wording): MessageTree {
  const { common, count, results, explain } = catalogueFor(locale, wording);
  return differences({ common, count, results, explain }, catalogueFor(locale));
}

export default async function CountPage(): Promise<ReactNode> {
  const locale = await getLocale();
  const wordings = {
    budget: {},
    committee: ownWords(locale, 'committee'),
    decisions: ownWords(locale, 'decisions'),
  };
  return (
    <ClientMessages namespaces={['count', 'results', 'explain']}>
      <CountApp tiles={(await cityProfile()).tiles} wordings={wordings} />
    </ClientMessages>
  );
}
