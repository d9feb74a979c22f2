import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useWords } from '@/components/results/use-words';
import { Checkbox } from '@/components/ui/choices';
import { Details } from '@/components/ui/details';
import { Select, TextArea, TextField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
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
  type Completion,
  type Rule,
} from '@/lib/core/counting/options';
import { unitOfCurrency } from '@/lib/core/election/round-kind';
import { rulesInWords } from '@/lib/core/explain/rules-words';
import { TIE_ORDERS } from './read-options';
import type { FileFacts } from './tasks';

type Way = Rule | 'declared' | 'decisions';

/** Offers the file's own rule first, and then only the rules that suit the ballots. */
export function OptionFields({ facts }: { facts: FileFacts }): ReactNode {
  const { ballotType, declared, hasQuestions } = facts;
  const t = useTranslations('count.options');
  const words = useWords(unitOfCurrency(facts.currency));
  const ways: { value: Way; label: string }[] = [
    ...(hasQuestions ? [{ value: 'decisions' as const, label: t('decisions') }] : []),
    ...(declared ? [{ value: 'declared' as const, label: t('declared') }] : []),
    ...rulesFor(ballotType).map((value) => ({ value, label: words.t(`rule.${value}`) })),
  ];
  const [way, setWay] = useState(ways[0].value);
  const isRule = way !== 'declared' && way !== 'decisions';
  const description = isRule
    ? words.t(`method.${way}`)
    : way === 'declared'
      ? rulesInWords(words, declared!)
      : words.t('decisions.method');
  return (
    <>
      <div className="space-y-2">
        <Select
          name="rule"
          label={t('rule')}
          options={ways}
          onChange={(event) => setWay(event.target.value as Way)}
        />
        <p className="text-muted">{description}</p>
      </div>
      {way === 'declared' && declared?.approximate && (
        <Notice tone="warning">
          <p>{t('approximate')}</p>
          {declared.comment && (
            <blockquote className="wrap-anywhere">{declared.comment}</blockquote>
          )}
        </Notice>
      )}
      {isRule && <RuleFields rule={way} ballotType={ballotType} />}
    </>
  );
}

function RuleFields({ rule, ballotType }: { rule: Rule; ballotType: BallotType }): ReactNode {
  const t = useTranslations('count.options');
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
      {RULE_TRAITS[rule].committeesOnly && seats}
      {rule === 'gmes' && (
        <TextField name="divisible" label={t('divisible')} hint={t('divisibleHint')} optional />
      )}
      <Details summary={t('more')}>
        <RuleOptions key={rule} rule={rule} ballotType={ballotType} />
        {!RULE_TRAITS[rule].committeesOnly && seats}
        <Thresholds ballotType={ballotType} />
        {RULE_TRAITS[rule].takesLimits && <LimitFields />}
        {!RULE_TRAITS[rule].fundsParts && !RULE_TRAITS[rule].committeesOnly && (
          <Checkbox name="lastPart" label={t('lastPart')} />
        )}
      </Details>
    </>
  );
}

function RuleOptions({ rule, ballotType }: { rule: Rule; ballotType: BallotType }): ReactNode {
  const t = useTranslations('count.options');
  const completions = completionsFor(rule, ballotType);
  const [completion, setCompletion] = useState(completions[0]);
  const [stops, setStops] = useState(false);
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
      {rule === 'greedy' && (
        <Select
          name="misfit"
          label={t('misfit')}
          options={offer(MISFITS, (value) => t(`misfits.${value}`))}
          onChange={(event) => setStops(event.target.value === 'stop')}
        />
      )}
      {stops && <TextField name="lastFit" label={t('lastFit')} hint={t('partHint')} optional />}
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

function Thresholds({ ballotType }: { ballotType: BallotType }): ReactNode {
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
      {(['minShare', 'minCostShare'] as const).map((name) => (
        <TextField
          key={name}
          name={name}
          label={t(name)}
          hint={t('partHint')}
          optional
          inputClassName="max-w-48"
        />
      ))}
    </>
  );
}

function LimitFields(): ReactNode {
  const t = useTranslations('count.options');
  return (
    <>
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
      <Checkbox name="topUp" label={t('topUp')} />
    </>
  );
}
