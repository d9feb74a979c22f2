import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Facts } from '@/components/admin/facts';
import { Section } from '@/components/admin/section';
import { allowanceOn } from '@/lib/core/election/across-budgets';
import { sumAmounts } from '@/lib/core/election/amounts';
import { categorySentences } from '@/lib/domain/ballots/limit-sentences';
import { rulesInWords } from '@/lib/core/explain/rules-words';
import { FORMAT_TRAITS, ballotFormatOf, type LimitName } from '@/lib/domain/budgets/ballot-formats';
import { leftoverSentences } from '@/lib/domain/budgets/leftover-sentences';
import { leftoverNoteOf } from '@/lib/domain/budgets/linked-budgets';
import { budgetRules } from '@/lib/domain/budgets/budget-rules';
import { districtsOf } from '@/lib/domain/budgets/districts';
import { approvedIn, type ListedBudget } from '@/lib/domain/budgets/list-budgets';
import { acrossBudgetsOf } from '@/lib/domain/rounds/across-budgets';
import type { Round } from '@/lib/platform/db/models';
import { getFormats } from '@/lib/web/i18n/get-formats';
import { getWords } from '@/lib/web/i18n/get-words';

interface BudgetCardProps {
  round: Round;
  budget: ListedBudget;
  /** Links to its pages. */
  children: ReactNode;
}

async function votersOf({ id, maxDistricts }: Round, district: string): Promise<string> {
  const t = await getTranslations('admin');
  if (maxDistricts) return t('acrossBudgets.votersChoosing', { district, most: maxDistricts });
  const districts = await districtsOf(id);
  const own = districts.find(({ name }) => name === district);
  const holdsOthers = districts.some(({ parentId }) => parentId === own?.id);
  return t(holdsOthers ? 'acrossBudgets.votersAround' : 'budgets.votersOf', { district });
}

/** All that is set for one budget, in words. */
export async function BudgetCard({ round, budget, children }: BudgetCardProps): Promise<ReactNode> {
  const [t, formats] = [await getTranslations('admin'), await getFormats()];
  const { ballotType, limits, district } = budget;
  const money = (amount: string): string => formats.money(amount, round.currency);
  const costs = (await approvedIn(budget.id)).map(({ cost }) => cost);
  const rules = await budgetRules(budget.id);
  const style = ballotFormatOf(ballotType, limits);
  const { needs, optional } = FORMAT_TRAITS[style];
  const limitLines = [...(needs ? [needs.limit] : []), ...optional].flatMap((name: LimitName) => {
    const limit = limits[name];
    if (limit === undefined) return [];
    return `${t(`ballot.limits.${name}`)}: ${typeof limit === 'string' ? money(limit) : limit}`;
  });
  const ruleWords = await getTranslations('ballot.rules');
  limitLines.push(...categorySentences(limits, ruleWords, money));
  const allowance = allowanceOn(budget.publicId, (await acrossBudgetsOf(round)).allowance);
  if (allowance)
    limitLines.push(ruleWords(`allowance.${allowance.unit}`, { most: allowance.most }));
  const leftovers = leftoverSentences(
    await leftoverNoteOf(round.id, budget.publicId),
    await getTranslations('ballot.rules'),
  );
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
          [t('budgets.voters'), district ? await votersOf(round, district) : t('budgets.everyone')],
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
            lines(t(`counting.rules.${rules.options.rule}.label`), [
              rulesInWords(await getWords(round), rules),
            ]),
          ],
        ]}
      />
      {leftovers.length > 0 && <p>{leftovers.join(' ')}</p>}
      <div className="flex flex-wrap gap-3">{children}</div>
    </Section>
  );
}
