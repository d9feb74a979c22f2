import { Signpost } from 'lucide-react';
import type { Metadata } from 'next';
import { useTranslations } from 'next-intl';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { StatusPage } from '@/components/site/status-page';
import { ButtonLink } from '@/components/ui/button';

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations('common.notFound'))('title') };
}

export default function NotFound(): ReactNode {
  const t = useTranslations('common.notFound');
  return (
    <StatusPage icon={<Signpost />} title={t('title')} body={t('body')}>
      <ButtonLink href="/">{t('home')}</ButtonLink>
    </StatusPage>
  );
}
