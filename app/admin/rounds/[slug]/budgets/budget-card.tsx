import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Facts } from '@/components/admin/facts';
import { Section } from '@/components/admin/section';
import { sumAmounts } from '@/lib/amounts';
import { STYLE_TRAITS, styleOf, type LimitName } from '@/lib/budgets/ballot-styles';
import { approvedIn, type ListedBudget } from '@/lib/budgets/list-budgets';
import { resolveOptions } from '@/lib/counting/resolve-options';
import { getFormats } from '@/lib/i18n/get-formats';
import type { Round } from '@/lib/models';

interface BudgetCardProps {
  round: Round;
  budget: ListedBudget;
  /** Links to its pages. */
  children: ReactNode;
}

/** All that is set for one budget, in words. */
export async function BudgetCard({ round, budget, children }: BudgetCardProps): Promise<ReactNode> {
  const [t, formats] = [await getTranslations('admin'), await getFormats()];
  const { ballotType, limits, district } = budget;
  const money = (amount: string): string => formats.money(amount, round.currency);
  const costs = (await approvedIn(budget.id)).map(({ cost }) => cost);
  const options = resolveOptions(ballotType, budget.options);
  const style = styleOf(ballotType, limits);
  const { needs, optional } = STYLE_TRAITS[style];
  const limitLines = [...(needs ? [needs.limit] : []), ...optional].flatMap((name: LimitName) => {
    const limit = limits[name];
    if (limit === undefined) return [];
    return `${t(`ballot.limits.${name}`)}: ${typeof limit === 'string' ? money(limit) : limit}`;
  });
  const counted = {
    exclusive: options.exclusiveGroups.length,
    substitute: options.substituteGroups.length,
    caps: options.categoryCaps.length,
    divisible: options.divisible.length,
    minSupport: options.minSupport,
    minScore: Number(options.minScore ?? 0),
  };
  const conditions = Object.entries(counted)
    .filter(([, count]) => count > 0)
    .map(([name, count]) => t(`budgets.conditions.${name as keyof typeof counted}`, { count }));
  const lines = (first: string, rest: readonly string[]): ReactNode => (
    <>
      {first}
      {rest.map((line) => (
        <span key={line} className="block text-sm font-normal text-muted">
          {line}
        </span>
      ))}
    </>
  );

  return (
    <Section title={`${budget.name} · ${money(budget.amount)}`}>
      <Facts
        facts={[
          [
            t('budgets.voters'),
            district ? t('budgets.votersOf', { district }) : t('budgets.everyone'),
          ],
          [
            t('budgets.approved'),
            t('budgets.approvedCost', {
              projects: costs.length,
              cost: money(sumAmounts(costs).toFixed()),
            }),
          ],
          [t('ballot.title'), lines(t(`ballot.styles.${style}.label`), limitLines)],
          [
            t('counting.rule'),
            lines(t(`counting.rules.${options.rule}.label`), [
              t(`counting.utilities.${options.utility}.label`),
              t('budgets.leftOver', {
                completion: t(`counting.completions.${options.completion}.label`),
              }),
              ...conditions,
            ]),
          ],
        ]}
      />
      <div className="flex flex-wrap gap-3">{children}</div>
    </Section>
  );
}
