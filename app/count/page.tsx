import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { CountApp } from '@/components/count/count-app';
import { ClientMessages } from '@/components/ui/client-messages';
import { cityProfile } from '@/lib/domain/city/profile';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations('count');
  return { title: t('title'), description: t('lead') };
}

export default async function CountPage(): Promise<ReactNode> {
  return (
    <ClientMessages namespaces={['count', 'results', 'explain', 'committee', 'decisions']}>
      <CountApp tiles={(await cityProfile()).tiles} />
    </ClientMessages>
  );
}
