import { Coins, Image as ImageIcon, Lightbulb } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useStageText } from '@/components/round/stage-text';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { signInPath } from '@/lib/domain/rounds/paths';
import type { Round } from '@/lib/platform/db/models';

const NEEDS = [
  ['idea', Lightbulb],
  ['cost', Coins],
  ['picture', ImageIcon],
] as const;

/** What to expect, before being asked to sign in. */
export function Introduction({ round }: { round: Round }): ReactNode {
  const t = useTranslations('propose');
  const { timing, href } = useStageText(round);
  return (
    <div className="mx-auto max-w-2xl space-y-6">
      <PageHeader eyebrow={round.name} title={t('title')} lead={timing} />
      <Card className="space-y-4">
        <h2 className="text-xl">{t('intro.needs')}</h2>
        <ul className="space-y-3">
          {NEEDS.map(([need, Icon]) => (
            <li key={need} className="flex items-center gap-4">
              <Icon className="size-11 shrink-0 rounded-xl bg-accent-soft p-2.5 text-accent" />
              {t(`intro.${need}`)}
            </li>
          ))}
        </ul>
      </Card>
      <p>{t('intro.body')}</p>
      <ButtonLink href={signInPath(href)} size="large" className="max-sm:w-full">
        {t('intro.start')}
      </ButtonLink>
    </div>
  );
}
