import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { PublicBudget } from '@/lib/domain/budgets/public-budgets';
import { useFormats } from '@/lib/web/i18n/use-formats';

const FIGURES = 20;

/** A rough guide, so floats will do: the voters whose shares add up to this cost. */
export function ShareNeeded({ cost, budget }: { cost: string; budget: PublicBudget }): ReactNode {
  const t = useTranslations('projects.share');
  const formats = useFormats();
  const fraction = Number(cost) / Number(budget.amount);
  if (!(fraction > 0)) return null;
  if (fraction > 1) return <p className="font-semibold text-warning">{t('over')}</p>;
  const share = formats.percent(Math.max(fraction, 0.001), fraction < 0.1 ? 1 : 0);
  const strong = (text: ReactNode): ReactNode => <strong>{text}</strong>;
  return (
    <div className="space-y-2">
      {budget.sharesEqually && (
        <svg viewBox={`0 0 ${FIGURES * 16} 26`} aria-hidden className="w-full max-w-sm">
          {Array.from({ length: FIGURES }, (_, at) => (
            <g
              key={at}
              transform={`translate(${at * 16 + 8} 0)`}
              className={
                at < Math.max(1, Math.round(fraction * FIGURES)) ? 'fill-accent' : 'fill-ink/15'
              }
            >
              <circle cy="5" r="4" />
              <path d="M-6 26v-9a6 6 0 0 1 12 0v9z" />
            </g>
          ))}
        </svg>
      )}
      <p>{t.rich(budget.sharesEqually ? 'voters' : 'budget', { share, strong })}</p>
    </div>
  );
}
