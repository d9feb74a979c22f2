'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { ShareNeeded } from '@/components/projects/share-needed';
import { BudgetSize } from '@/components/round/budget-size';
import { RadioCards } from '@/components/ui/choices';
import { TextField } from '@/components/ui/fields';
import { isCommittee, type RoundUnit } from '@/lib/core/election/round-kind';
import { parseAmount } from '@/lib/core/formats/amount';
import type { PublicBudget } from '@/lib/domain/budgets/public-budgets';

interface CostFieldsProps {
  budgets: readonly PublicBudget[];
  round: RoundUnit;
  budgetId?: string;
  cost: string;
}

/** The budget and the cost, and as they are typed, the support that such a project needs. */
export function CostFields({ budgets, round, ...saved }: CostFieldsProps): ReactNode {
  const t = useTranslations('propose.cost');
  const { currency } = round;

  const [budgetId, setBudgetId] = useState(saved.budgetId);
  const [typed, setTyped] = useState(saved.cost);
  const budget = budgets.find(({ id }) => id === budgetId);
  const cost = parseAmount(typed);
  return (
    <>
      {budgets.length === 1 ? (
        <input type="hidden" name="budgetId" value={budgets[0].id} />
      ) : (
        <RadioCards
          name="budgetId"
          label={t('budget')}
          columns={2}
          defaultValue={saved.budgetId}
          onChange={setBudgetId}
          options={budgets.map(({ id, name, amount }) => ({
            value: id,
            label: name,
            hint: <BudgetSize amount={amount} round={round} />,
          }))}
        />
      )}
      {isCommittee(round) ? (
        <input type="hidden" name="proposedCost" value="1" />
      ) : (
        <div>
          <TextField
            name="proposedCost"
            label={t('amount')}
            hint={t('amountHint')}
            inputMode="decimal"
            autoComplete="off"
            unit={currency}
            defaultValue={saved.cost}
            onChange={(event) => setTyped(event.target.value)}
            inputClassName="max-w-52 text-xl font-bold"
          />
          <div aria-live="polite" className="*:mt-3 *:rounded-xl *:bg-accent-soft *:p-4">
            {budget && cost.ok && <ShareNeeded cost={cost.value} budget={budget} />}
          </div>
        </div>
      )}
    </>
  );
}
