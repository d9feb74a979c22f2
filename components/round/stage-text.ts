import { useLocale } from 'next-intl';
import { votingEndedAt } from '@/lib/domain/rounds/phases';
import { stageOf, type ListedRound, type Stage } from '@/lib/domain/rounds/public-rounds';
import { wordingOf } from '@/lib/domain/rounds/wording';
import { translatorFor } from '@/lib/platform/i18n/translator';
import { useFormats } from '@/lib/web/i18n/use-formats';

const NEXT_PAGE: Record<Stage, string> = {
  proposing: 'propose',
  checking: 'projects',
  voting: 'vote',
  counting: 'projects',
  published: 'results',
};

interface StageText {
  stage: Stage;
  status: string;
  /** Until when, or from when. */
  timing?: string;
  action: string;
  href: string;
}

/** What is happening in a round, until when, and the one thing to do next. */
export function useStageText(round: ListedRound): StageText {
  // The home page lists rounds of both kinds.
  const t = translatorFor(useLocale(), 'home', wordingOf(round));
  const formats = useFormats();
  const stage = stageOf(round);
  const moment = {
    proposing: round.proposalsCloseAt,
    checking: round.votingOpensAt && round.votingOpensAt > new Date() ? round.votingOpensAt : null,
    voting: round.votingClosesAt,
    counting: votingEndedAt(round) ?? round.votingClosesAt,
    published: round.publishedAt,
  }[stage];
  const format = stage === 'published' ? formats.date : formats.dateTime;
  return {
    stage,
    status: t(`stage.${stage}.status`),
    timing: moment ? t(`stage.${stage}.timing`, { date: format(moment) }) : undefined,
    action: t(`stage.${stage}.action`),
    href: `/rounds/${round.slug}/${NEXT_PAGE[stage]}`,
  };
}
