'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';
import { DECISIONS, SEATS } from '@/lib/core/election/round-kind';
import { Advanced } from './advanced';
import { BudgetFields } from './budget-fields';
import { ChosenCards, useChosen } from './chosen';
import { Section } from './section';

const STAKES = ['money', 'seats', 'decisions'] as const;

/** A new round's first budget, which also settles whether it shares out money, seats or decisions. */
export function NewBudgetFields({ currency }: { currency: string }): ReactNode {
  const t = useTranslations('admin.round');
  const [stake, setStake] = useChosen('stake', STAKES);
  const committee = stake === 'seats';
  return (
    <>
      <Section title={t('budget')} lead={t('budgetLead')}>
        {stake === 'decisions' ? (
          <>
            <p>{t('questionsLater')}</p>
            <input type="hidden" name="currency" value={DECISIONS} />
            <input type="hidden" name="amount" value="0" />
            <input type="hidden" name="ballot" value="approval" />
          </>
        ) : (
          <div className="grid items-end gap-4 sm:grid-cols-2">
            <TextField
              name="amount"
              label={t(committee ? 'seats' : 'amount')}
              hint={t(committee ? 'seatsHint' : 'amountHint')}
              inputMode="decimal"
              autoComplete="off"
            />
            {committee ? (
              <input type="hidden" name="currency" value={SEATS} />
            ) : (
              <TextField
                name="currency"
                label={t('currency')}
                hint={t('currencyHint')}
                defaultValue={currency}
                inputClassName="max-w-32 uppercase"
              />
            )}
          </div>
        )}
        <Advanced summary={t('stakeSummary')} fields={[]}>
          <ChosenCards
            name="stake"
            label={t('stake')}
            value={stake}
            onChange={setStake}
            options={STAKES.map((value) => ({
              value,
              label: t(`stakes.${value}.label`),
              hint: t(`stakes.${value}.hint`),
            }))}
          />
        </Advanced>
      </Section>
      {stake !== 'decisions' && <BudgetFields currency={currency} committee={committee} />}
    </>
  );
}
