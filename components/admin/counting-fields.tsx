'use client';

import { useTranslations } from 'next-intl';
import { useContext, useEffect, useRef, useState, type ReactNode } from 'react';
import { FormContext } from '@/components/ui/form-context';
import { canonicalJson } from '@/lib/core/basics/canonical-json';
import type { BallotType } from '@/lib/core/counting/election';
import { CountError } from '@/lib/core/counting/errors';
import type { CountOptions } from '@/lib/core/counting/options';
import { resolveOptions } from '@/lib/core/counting/resolve-options';
import { SEATS } from '@/lib/core/election/round-kind';
import { countingForm } from '@/lib/domain/budgets/counting-form';
import { CountingChoices } from './counting-choices';
import { CountingSummary } from './counting-summary';
import { Section } from './section';
import { StartingPoints } from './starting-points';

type Options = Partial<CountOptions>;

interface CountingFieldsProps {
  ballotType: BallotType;
  committee: boolean;
  /** A field of that name in the same form goes first. */
  currency: string;
  options?: Options;
}

/** A few starting points, the chosen rules in plain words, and every option under "Advanced". */
export function CountingFields(props: CountingFieldsProps): ReactNode {
  const { ballotType, committee } = props;
  const t = useTranslations('admin.counting');
  const form = useContext(FormContext);
  const [start, setStart] = useState({
    times: 0,
    at: undefined as unknown,
    options: props.options,
  });
  const state = start.at === form.state ? {} : form.state;

  const frame = useRef<HTMLDivElement>(null);
  const [typed, setTyped] = useState<Record<string, unknown>>();
  useEffect(() => {
    const element = frame.current?.closest('form');
    if (!element) return;
    const read = (): void => setTyped(Object.fromEntries(new FormData(element)));
    // One choice adds and removes other fields, and these count as soon as they are there.
    const observer = new MutationObserver(read);
    observer.observe(frame.current!, { childList: true, subtree: true });
    // On the document, so that React has dealt with the change before this draws again.
    document.addEventListener('change', read);
    document.addEventListener('keyup', read);
    read();
    return () => {
      observer.disconnect();
      document.removeEventListener('change', read);
      document.removeEventListener('keyup', read);
    };
  }, []);

  const resolve = (options: Options): CountOptions | string => {
    try {
      return resolveOptions(ballotType, { ...options, seats: committee ? 1 : undefined });
    } catch (error) {
      if (error instanceof CountError) return error.message;
      throw error;
    }
  };
  const fields = typed ?? state.values;
  const given = fields ? countingForm.safeParse(fields).data : inTheForm(props.options);
  const options = given ? resolve(given) : t('unreadable');
  const currency = committee ? SEATS : String(fields?.currency ?? props.currency).toUpperCase();
  return (
    <Section title={t('title')}>
      <StartingPoints
        committee={committee}
        isChosen={(other) => canonicalJson(resolve(other)) === canonicalJson(options)}
        onChoose={(chosen) => setStart({ times: start.times + 1, at: form.state, options: chosen })}
      />
      <CountingSummary ballotType={ballotType} currency={currency} options={options} />
      <div ref={frame}>
        <FormContext value={{ ...form, state }}>
          <CountingChoices
            key={start.times}
            ballotType={ballotType}
            committee={committee}
            options={start.options}
          />
        </FormContext>
      </div>
    </Section>
  );
}

/** Groups and caps have a page of their own. */
function inTheForm(options: Options = {}): Options {
  return Object.fromEntries(Object.entries(options).filter(([name]) => name in countingForm.shape));
}
