'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Checkbox, RadioCards } from '@/components/ui/choices';
import { Select, TextField } from '@/components/ui/fields';
import {
  completionsFor,
  raisesByIncrement,
  RULE_TRAITS,
  rulesFor,
  utilitiesFor,
} from '@/lib/core/counting/catalog';
import type { BallotType } from '@/lib/core/counting/election';
import {
  COMPARISONS,
  MISFITS,
  STARTS,
  STOPS,
  type CountOptions,
} from '@/lib/core/counting/options';
import { typedPart } from '@/lib/core/formats/part';
import { countingForm } from '@/lib/domain/budgets/counting-form';
import { Advanced } from './advanced';
import { ChosenCards, useChosen } from './chosen';

const TIE_ORDERS = [
  'cheapest,most-votes,listed',
  'most-votes,cheapest,listed',
  'most-votes,dearest,listed',
  'dearest,most-votes,listed',
  'most-votes,listed',
  'cheapest,listed',
  'dearest,listed',
  'listed',
];

const FIELDS = Object.keys(countingForm.shape);

interface CountingChoicesProps {
  ballotType: BallotType;
  committee: boolean;
  options?: Partial<CountOptions>;
}

/** Offers only the rules that suit the ballot, and only the options that suit the rule. */
export function CountingChoices({
  ballotType,
  committee,
  options = {},
}: CountingChoicesProps): ReactNode {
  const t = useTranslations('admin.counting');
  // A stored rule stays on offer, or saving the form would replace it unasked.
  const rules = rulesFor(ballotType).filter(
    (r) => r === options.rule || !RULE_TRAITS[r][committee ? 'fundsParts' : 'committeesOnly'],
  );
  const [rule, setRule] = useChosen('rule', rules, options.rule);
  const utilities = utilitiesFor(rule, ballotType);
  const [utility, setUtility] = useChosen('utility', utilities, options.utility);
  const [misfit, setMisfit] = useChosen(
    'misfit',
    MISFITS,
    options.lastFit ? 'stop' : options.misfit,
  );
  const stops = rule === 'greedy' && misfit === 'stop';
  const completions = completionsFor(rule, ballotType);
  const [completion, setCompletion] = useChosen('completion', completions, options.completion);
  const { takesLimits, fundsParts } = RULE_TRAITS[rule];
  const ties = options.ties?.join() ?? TIE_ORDERS[0];

  const explained = (group: string, values: readonly string[]) =>
    values.map((value) => ({
      value,
      label: t(`${group}.${value}.label` as 'rules.mes.label'),
      hint: t(`${group}.${value}.hint` as 'rules.mes.hint'),
    }));
  const cards = (name: 'stop' | 'start' | 'comparison', values: readonly string[]): ReactNode => (
    <RadioCards
      name={name}
      label={t(name)}
      defaultValue={options[name] ?? values[0]}
      options={explained(`${name}s`, values)}
    />
  );
  const figure = (name: 'increment' | 'minSupport' | 'minScore', hint: string): ReactNode => (
    <TextField
      name={name}
      label={t(name)}
      hint={hint}
      optional
      inputMode={name === 'minSupport' ? 'numeric' : 'decimal'}
      defaultValue={options[name] || undefined}
      inputClassName="max-w-48"
    />
  );
  const part = (name: 'lastFit' | 'minShare' | 'minCostShare'): ReactNode => (
    <TextField
      name={name}
      label={t(name)}
      hint={t(`${name}Hint`)}
      optional
      autoComplete="off"
      defaultValue={options[name] && typedPart(options[name])}
      inputClassName="max-w-48"
    />
  );
  const tick = (name: 'topUp' | 'lastPart'): ReactNode => (
    <Checkbox name={name} label={t(name)} hint={t(`${name}Hint`)} defaultChecked={options[name]} />
  );

  return (
    <Advanced summary={t('advanced')} fields={FIELDS}>
      <ChosenCards
        name="rule"
        label={t('rule')}
        value={rule}
        onChange={(chosen) => {
          setRule(chosen);
          setCompletion(undefined);
        }}
        options={explained('rules', rules)}
      />
      {rule === 'greedy' && !committee && (
        <ChosenCards
          name="misfit"
          label={t('misfit')}
          value={misfit}
          onChange={setMisfit}
          options={explained('misfits', MISFITS)}
        />
      )}
      {stops && !committee && part('lastFit')}
      {rule !== 'greedy' && (
        <>
          <ChosenCards
            name="utility"
            label={t('utility')}
            value={utility}
            onChange={setUtility}
            options={explained('utilities', utilities)}
          />
          <ChosenCards
            key={rule}
            name="completion"
            label={t('completion')}
            value={completion}
            onChange={setCompletion}
            options={explained('completions', completions)}
          />
        </>
      )}
      {raisesByIncrement(completion) && (
        <>
          {cards('stop', STOPS)}
          {cards('start', STARTS)}
          {figure('increment', t(committee ? 'incrementSeatsHint' : 'incrementHint'))}
        </>
      )}
      {!fundsParts && rule !== 'greedy' && cards('comparison', COMPARISONS)}
      <Select
        name="ties"
        label={t('ties')}
        hint={t('tiesHint')}
        defaultValue={ties}
        options={[...new Set([...TIE_ORDERS, ties])].map((value) => ({
          value,
          label: value
            .split(',')
            .map((step) => t(`tieBreaks.${step as CountOptions['ties'][number]}`))
            .join(t('then')),
        }))}
      />
      {figure('minSupport', t('minSupportHint'))}
      {(ballotType !== 'approval' || options.minScore) && figure('minScore', t('minScoreHint'))}
      {part('minShare')}
      {!committee && part('minCostShare')}
      {takesLimits && !stops && tick('topUp')}
      {!committee && !fundsParts && tick('lastPart')}
      <p className="text-sm text-muted">{t('groupsLater')}</p>
    </Advanced>
  );
}
