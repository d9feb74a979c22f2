import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Statement } from '@/components/site/statement';
import { cityProfile } from '@/lib/domain/city/profile';
import { cityStatements } from '@/lib/domain/city/settings';

const FACTS = ['account', 'ballot', 'published', 'device', 'rights'] as const;

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations('home.privacy'))('title') };
}

export default async function PrivacyPage(): Promise<ReactNode> {
  const t = await getTranslations('home.privacy');
  const city = await cityProfile();
  return (
    <Statement
      title={t('title')}
      statement={(await cityStatements()).privacyStatement}
      factsTitle={t('facts')}
      facts={[...FACTS.map((fact) => t(fact)), t(city.tiles ? 'tiles' : 'noOutside')]}
      contact={city.contact}
    />
  );
}
