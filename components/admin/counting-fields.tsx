'use client';

import { useTranslations } from 'next-intl';
import { useContext, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { RadioCards } from '@/components/ui/choices';
import { Select, TextField } from '@/components/ui/fields';
import { FormContext } from '@/components/ui/form-context';
import {
  completionsFor,
  raisesByIncrement,
  RULE_TRAITS,
  rulesFor,
  utilitiesFor,
} from '@/lib/core/counting/catalog';
import type { BallotType } from '@/lib/core/counting/election';
import { COMPARISONS, STARTS, STOPS, type CountOptions } from '@/lib/core/counting/options';
import { Advanced } from './advanced';
import { ChosenCards, useChosen } from './chosen';
import { CountingSummary } from './counting-summary';
import { Section } from './section';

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

const FIELDS = [
  ...['rule', 'utility', 'completion', 'stop', 'start', 'increment'],
  ...['comparison', 'ties', 'minSupport', 'minScore'],
];

interface CountingFieldsProps {
  ballotType: BallotType;
  committee: boolean;
  options?: Partial<CountOptions>;
}

/** Offers only the rules that suit the ballot, and only the options that suit the rule. */
export function CountingFields(props: CountingFieldsProps): ReactNode {
  const t = useTranslations('admin.counting');
  const form = useContext(FormContext);
  const [reset, setReset] = useState({ times: 0, at: undefined as unknown });
  const state = reset.at === form.state ? {} : form.state;
  return (
    <Section title={t('title')}>
      <FormContext value={{ ...form, state }}>
        <Choices key={reset.times} {...props} options={reset.times ? {} : props.options} />
      </FormContext>
      <Button
        variant="secondary"
        size="small"
        className="noscript:hidden"
        onClick={() => setReset({ times: reset.times + 1, at: form.state })}
      >
        {t('useRecommended')}
      </Button>
    </Section>
  );
}

function Choices({ ballotType, committee, options = {} }: CountingFieldsProps): ReactNode {
  const t = useTranslations('admin.counting');
  // A stored rule stays on offer, or saving the form would replace it unasked.
  const rules = rulesFor(ballotType).filter(
    (r) => r === options.rule || !RULE_TRAITS[r][committee ? 'fundsParts' : 'committeesOnly'],
  );
  const [rule, setRule] = useChosen('rule', rules, options.rule);
  const utilities = utilitiesFor(rule, ballotType);
  const [utility, setUtility] = useChosen('utility', utilities, options.utility);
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

  return (
    <>
      <CountingSummary ballotType={ballotType} options={{ rule, utility, completion }} />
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
        {takesLimits && figure('minSupport', t('minSupportHint'))}
        {takesLimits &&
          (ballotType !== 'approval' || options.minScore) &&
          figure('minScore', t('minScoreHint'))}
        <p className="text-sm text-muted">{t('groupsLater')}</p>
      </Advanced>
    </>
  );
}
