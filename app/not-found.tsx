import { Signpost } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DeadEnd } from '@/components/site/dead-end';
import { ButtonLink } from '@/components/ui/button';

export default function NotFound(): ReactNode {
  const t = useTranslations('common.notFound');
  return (
    <DeadEnd icon={<Signpost />} title={t('title')} body={t('body')}>
      <ButtonLink href="/">{t('home')}</ButtonLink>
    </DeadEnd>
  );
}
