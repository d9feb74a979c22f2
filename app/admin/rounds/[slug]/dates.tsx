import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DateTimeField } from '@/components/admin/date-time-field';
import { Facts } from '@/components/admin/facts';
import { Section } from '@/components/admin/section';
import { Confirm } from '@/components/ui/confirm';
import { TextArea } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { TextLink } from '@/components/ui/link';
import { isFrozen, sealsAt, votingEndedAt } from '@/lib/domain/rounds/phases';
import { datesAhead, ROUND_DATES, usesDate, type RoundDate } from '@/lib/domain/rounds/round-dates';
import type { Round } from '@/lib/platform/db/models';
import { useFormats } from '@/lib/web/i18n/use-formats';
import { extendDeadlineAction } from './actions';

interface DatesProps {
  round: Round;
  mayManage: boolean;
}

/** When each step was taken, or will be. */
export function Dates({ round, mayManage }: DatesProps): ReactNode {
  const t = useTranslations('admin');
  const formats = useFormats();
  const seal = sealsAt(round);
  const ahead = datesAhead(round.phase);
  const taken: Partial<Record<RoundDate, Date | null>> = {
    votingOpensAt: round.openedAt,
    votingClosesAt: votingEndedAt(round),
  };
  const shown = (name: RoundDate): string | undefined => {
    const moment = taken[name] ?? round[name];
    if (ahead.includes(name)) return moment ? formats.dateTime(moment) : t('dates.byHand');
    return moment && moment <= new Date() ? formats.dateTime(moment) : undefined;
  };
  return (
    <Section title={t('round.dates')}>
      <Facts
        facts={ROUND_DATES.filter((name) => usesDate(round, name)).map((name) => [
          t(ahead.includes(name) ? `round.${name}` : `dates.past.${name}`),
          shown(name),
        ])}
      />
      {seal && round.latePaperDays > 0 && !round.closedAt && (
        <p>{t('dates.latePaper', { date: formats.dateTime(seal) })}</p>
      )}
      {mayManage && !isFrozen(round) && (
        <TextLink href={`/admin/rounds/${round.slug}/settings`}>{t('dates.change')}</TextLink>
      )}
      {mayManage && round.phase === 'voting' && round.votingClosesAt && (
        <Form action={extendDeadlineAction} hiddenValues={{ roundId: round.id }}>
          <Confirm
            key={round.votingClosesAt.getTime()}
            label={t('dates.extend.label')}
            question={t('dates.extend.question')}
            confirmLabel={t('dates.extend.yes')}
          >
            <DateTimeField
              name="votingClosesAt"
              label={t('dates.extend.until')}
              moment={round.votingClosesAt}
              usualTime="23:59"
            />
            <TextArea
              name="reason"
              label={t('dates.extend.reason')}
              hint={t('dates.extend.hint')}
              rows={3}
            />
          </Confirm>
        </Form>
      )}
    </Section>
  );
}
