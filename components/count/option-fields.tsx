import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Details } from '@/components/ui/details';
import { Select, TextArea, TextField } from '@/components/ui/fields';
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
  STARTS,
  STOPS,
  type Completion,
  type Rule,
} from '@/lib/core/counting/options';
import { TIE_ORDERS } from './read-options';

/** Offers only the rules that suit the ballots, and only the options that suit the rule. */
export function OptionFields({ ballotType }: { ballotType: BallotType }): ReactNode {
  const t = useTranslations('count.options');
  const explain = useTranslations('explain');
  const [rule, setRule] = useState<Rule>('mes');
  const seats = (
    <TextField
      name="seats"
      label={t('seats')}
      hint={t('seatsHint')}
      inputMode="numeric"
      optional={!RULE_TRAITS[rule].committeesOnly}
      inputClassName="max-w-48"
    />
  );
  return (
    <>
      <div className="space-y-2">
        <Select
          name="rule"
          label={t('rule')}
          options={rulesFor(ballotType).map((value) => ({
            value,
            label: explain(`rule.${value}`),
          }))}
          onChange={(event) => setRule(event.target.value as Rule)}
        />
        <p className="text-muted">{explain(`method.${rule}`)}</p>
      </div>
      {RULE_TRAITS[rule].committeesOnly && seats}
      {rule === 'gmes' && (
        <TextField name="divisible" label={t('divisible')} hint={t('divisibleHint')} optional />
      )}
      <Details summary={t('more')}>
        <RuleOptions key={rule} rule={rule} ballotType={ballotType} />
        {!RULE_TRAITS[rule].committeesOnly && seats}
        {RULE_TRAITS[rule].takesLimits && <LimitFields ballotType={ballotType} />}
      </Details>
    </>
  );
}

function RuleOptions({ rule, ballotType }: { rule: Rule; ballotType: BallotType }): ReactNode {
  const t = useTranslations('count.options');
  const completions = completionsFor(rule, ballotType);
  const [completion, setCompletion] = useState(completions[0]);
  const offer = <Value extends string>(values: readonly Value[], label: (value: Value) => string) =>
    values.map((value) => ({ value, label: label(value) }));
  return (
    <div className="grid items-end gap-4 sm:grid-cols-2">
      {rule !== 'greedy' && (
        <>
          <Select
            name="utility"
            label={t('utility')}
            options={offer(utilitiesFor(rule, ballotType), (value) => t(`utilities.${value}`))}
          />
          <Select
            name="completion"
            label={t('completion')}
            options={offer(completions, (value) => t(`completions.${value}`))}
            onChange={(event) => setCompletion(event.target.value as Completion)}
          />
        </>
      )}
      {raisesByIncrement(completion) && (
        <>
          <Select
            name="stop"
            label={t('stop')}
            options={offer(STOPS, (value) => t(`stops.${value}`))}
          />
          <Select
            name="start"
            label={t('start')}
            options={offer(STARTS, (value) => t(`starts.${value}`))}
          />
          <TextField
            name="increment"
            label={t('increment')}
            inputMode="decimal"
            placeholder={t('incrementDefault')}
          />
        </>
      )}
      {rule !== 'greedy' && !RULE_TRAITS[rule].fundsParts && (
        <Select
          name="comparison"
          label={t('comparison')}
          options={offer(COMPARISONS, (value) => t(`comparisons.${value}`))}
        />
      )}
      <Select
        name="ties"
        label={t('ties')}
        options={offer(Object.keys(TIE_ORDERS) as (keyof typeof TIE_ORDERS)[], (value) =>
          t(`tieOrders.${value}`),
        )}
      />
    </div>
  );
}

function LimitFields({ ballotType }: { ballotType: BallotType }): ReactNode {
  const t = useTranslations('count.options');
  return (
    <>
      <TextField
        name="minSupport"
        label={t('minSupport')}
        optional
        inputMode="numeric"
        inputClassName="max-w-48"
      />
      {ballotType !== 'approval' && (
        <TextField
          name="minScore"
          label={t('minScore')}
          optional
          inputMode="decimal"
          inputClassName="max-w-48"
        />
      )}
      {(['categoryCaps', 'exclusiveGroups', 'substituteGroups'] as const).map((name) => (
        <TextArea
          key={name}
          name={name}
          label={t(name)}
          hint={t(`${name}Hint`)}
          optional
          rows={2}
        />
      ))}
    </>
  );
}
