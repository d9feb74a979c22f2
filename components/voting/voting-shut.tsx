import { CalendarClock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useStageText } from '@/components/round/stage-text';
import { StatusPage } from '@/components/site/status-page';
import { ButtonLink } from '@/components/ui/button';
import { isFrozen } from '@/lib/domain/rounds/phases';
import type { Round } from '@/lib/platform/db/models';
import { useFormats } from '@/lib/web/i18n/use-formats';

export function VotingShut({ round }: { round: Round }): ReactNode {
  const t = useTranslations('ballot.shut');
  const formats = useFormats();
  const { action, href } = useStageText(round);
  const { votingOpensAt: opens } = round;
  const early =
    opens && opens > new Date() ? t('opensOn', { date: formats.dateTime(opens) }) : t('opensLater');
  return (
    <StatusPage
      icon={<CalendarClock />}
      title={t(isFrozen(round) ? 'closed' : 'early')}
      body={isFrozen(round) ? t('closedBody') : early}
    >
      <ButtonLink href={href}>{action}</ButtonLink>
    </StatusPage>
  );
}
