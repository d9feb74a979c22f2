import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Statement } from '@/components/site/statement';
import { cityProfile } from '@/lib/domain/city/profile';
import { cityStatements } from '@/lib/domain/city/settings';

const FACTS = ['standard', 'keyboard', 'small', 'maps'] as const;

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations('home.accessibility'))('title') };
}

export default async function AccessibilityPage(): Promise<ReactNode> {
  const t = await getTranslations('home.accessibility');
  const city = await cityProfile();
  return (
    <Statement
      title={t('title')}
      statement={(await cityStatements()).accessibilityStatement}
      factsTitle={t('facts')}
      facts={FACTS.map((fact) => t(fact))}
      contact={city.contact}
    />
  );
}
