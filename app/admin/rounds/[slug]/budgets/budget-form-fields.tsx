import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { BudgetFields } from '@/components/admin/budget-fields';
import { Section } from '@/components/admin/section';
import { ClientMessages } from '@/components/ui/client-messages';
import { TextField } from '@/components/ui/fields';
import { isCommittee } from '@/lib/core/election/round-kind';
import type { ListedBudget } from '@/lib/domain/budgets/list-budgets';
import { toTyped } from '@/lib/domain/budgets/typed-amount';
import type { Round } from '@/lib/platform/db/models';

interface BudgetFormFieldsProps {
  round: Round;
  budgets: readonly ListedBudget[];
  /** Absent for a new budget, which starts with the ballot and the count of the last one. */
  budget?: ListedBudget;
}

export function BudgetFormFields({ round, budgets, budget }: BudgetFormFieldsProps): ReactNode {
  const t = useTranslations('admin');
  const committee = isCommittee(round);
  const districts = new Set(budgets.flatMap(({ district }) => district ?? []));
  return (
    <>
      <Section title={t('round.budget')}>
        <TextField
          name="district"
          label={t('budgets.district')}
          hint={t('budgets.districtHint')}
          optional
          list="districts"
          autoComplete="off"
          defaultValue={budget?.district}
        />
        <datalist id="districts">
          {[...districts].map((district) => (
            <option key={district} value={district} />
          ))}
        </datalist>
        <TextField
          name="name"
          label={t('budgets.name')}
          hint={t('budgets.nameHint')}
          autoComplete="off"
          defaultValue={budget?.name === budget?.district ? undefined : budget?.name}
        />
        <TextField
          name="amount"
          label={t(committee ? 'round.seats' : 'round.amount')}
          unit={committee ? undefined : round.currency}
          inputMode="decimal"
          autoComplete="off"
          defaultValue={budget && toTyped(budget.amount)}
          inputClassName="max-w-64"
        />
      </Section>
      <ClientMessages namespaces={['admin', 'explain']}>
        <BudgetFields
          currency={round.currency}
          committee={committee}
          budget={budget ?? budgets.at(-1)}
        />
      </ClientMessages>
    </>
  );
}
