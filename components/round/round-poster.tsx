import { ArrowRight, CalendarClock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { sumAmounts } from '@/lib/core/election/amounts';
import { hasCosts } from '@/lib/core/election/round-kind';
import type { PublicBudget } from '@/lib/domain/budgets/public-budgets';
import type { ListedRound } from '@/lib/domain/rounds/public-rounds';
import { useFormats } from '@/lib/web/i18n/use-formats';
import { useStageText } from './stage-text';
import { StreetScene } from './street-scene';

export function Poster({ children }: { children: ReactNode }): ReactNode {
  return (
    <section className="grid items-end overflow-hidden rounded-3xl border-b-12 border-accent-strong bg-accent text-white lg:grid-cols-[7fr_6fr]">
      <div className="min-w-0 p-6 pb-2 sm:p-10 lg:py-14 lg:pr-0 lg:pl-12">{children}</div>
      <StreetScene className="ml-auto w-full max-w-xl px-3" />
    </section>
  );
}

interface RoundPosterProps {
  round: ListedRound;
  budgets: readonly PublicBudget[];
  aside?: { href: string; label: string };
}

export function RoundPoster({ round, budgets, aside }: RoundPosterProps): ReactNode {
  const t = useTranslations('home.stage');
  const { stage, status, timing, action, href } = useStageText(round);
  const total = sumAmounts(budgets.map(({ amount }) => amount)).toFixed();
  const amount = useFormats().money(total, round.currency);
  return (
    <Poster>
      <p className="mb-4 inline-block rounded-full bg-accent-strong px-3.5 py-1 font-bold">
        {status}
      </p>
      <h1 className="lg:text-5xl">{round.name}</h1>
      <p className="mt-4 text-xl">
        {!hasCosts(round) ? t('seats', { count: Number(total) }) : t(`${stage}.lead`, { amount })}
      </p>
      {timing && (
        <p className="mt-3 flex gap-2 font-semibold">
          <CalendarClock className="mt-0.5 size-5 shrink-0" />
          {timing}
        </p>
      )}
      <div className="mt-7 flex flex-wrap items-center gap-x-6 gap-y-2">
        <ButtonLink href={href} variant="onAccent" size="large" className="max-sm:w-full">
          {action}
          <ArrowRight />
        </ButtonLink>
        {aside && aside.href !== href && (
          <Link href={aside.href} className="link py-2 text-white hover:text-white">
            {aside.label}
          </Link>
        )}
      </div>
    </Poster>
  );
}
