import { CalendarClock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useStageText } from '@/components/round/stage-text';
import { DeadEnd } from '@/components/site/dead-end';
import { ButtonLink } from '@/components/ui/button';
import { useFormats } from '@/lib/i18n/use-formats';
import type { Round } from '@/lib/models';
import { isFrozen } from '@/lib/rounds/phases';

export function VotingShut({ round }: { round: Round }): ReactNode {
  const t = useTranslations('ballot.shut');
  const formats = useFormats();
  const { action, href } = useStageText(round);
  const { votingOpensAt: opens } = round;
  const early =
    opens && opens > new Date() ? t('opensOn', { date: formats.dateTime(opens) }) : t('opensLater');
  return (
    <DeadEnd
      icon={<CalendarClock />}
      title={t(isFrozen(round) ? 'closed' : 'early')}
      body={isFrozen(round) ? t('closedBody') : early}
    >
      <ButtonLink href={href}>{action}</ButtonLink>
    </DeadEnd>
  );
}
