'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';
import {
  BALLOT_FORMATS,
  FORMAT_TRAITS,
  ballotFormatOf,
  type LimitName,
} from '@/lib/domain/budgets/ballot-formats';
import type { NewBudget } from '@/lib/domain/budgets/check-budget';
import { ChosenCards, useChosen } from './chosen';
import { CountingFields } from './counting-fields';
import { Section } from './section';

interface BudgetFieldsProps {
  committee: boolean;
  currency: string;
  /** What the fields start from. */
  budget?: Pick<NewBudget, 'ballotType' | 'limits' | 'options'>;
}

/** The ballot with its limits, and the way of counting that suits it. */
export function BudgetFields({ committee, currency, budget }: BudgetFieldsProps): ReactNode {
  const t = useTranslations('admin.ballot');
  const stored = budget && ballotFormatOf(budget.ballotType, budget.limits ?? {});
  const [style, setStyle] = useChosen('ballot', BALLOT_FORMATS, stored);
  const { ballotType, needs, optional } = FORMAT_TRAITS[style];

  const limitField = (name: LimitName, suggested?: number): ReactNode => (
    <TextField
      key={`${style}-${name}`}
      name={name}
      label={t(`limits.${name}`)}
      optional={suggested === undefined}
      inputMode={name.endsWith('Cost') ? 'decimal' : 'numeric'}
      defaultValue={(style === stored ? budget?.limits?.[name] : undefined) ?? suggested}
      className="self-end"
      inputClassName="max-w-48"
    />
  );

  return (
    <>
      <Section title={t('title')}>
        <ChosenCards
          name="ballot"
          label={t('style')}
          value={style}
          onChange={setStyle}
          options={BALLOT_FORMATS.map((value) => ({
            value,
            label: t(`styles.${value}.label`),
            hint: t(`styles.${value}.hint`),
          }))}
        />
        {needs && limitField(needs.limit, needs.suggested)}
        {optional.length > 0 && (
          <fieldset>
            <legend className="text-muted">{t('limitsLead')}</legend>
            <div className="mt-3 grid gap-4 sm:grid-cols-2">
              {optional
                .filter((name) => !committee || !name.endsWith('Cost'))
                .map((name) => limitField(name))}
            </div>
          </fieldset>
        )}
      </Section>
      <CountingFields
        currency={currency}
        ballotType={ballotType}
        committee={committee}
        options={budget?.options}
      />
    </>
  );
}
