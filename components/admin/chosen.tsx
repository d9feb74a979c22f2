'use client';

import { useContext, useState, type ComponentProps, type ReactNode } from 'react';
import { RadioCards } from '@/components/ui/choices';
import { FormContext, useField } from '@/components/ui/form-context';

/** A choice that other fields depend on. It falls back to the first offer when it stops suiting. */
export function useChosen<Value extends string>(
  name: string,
  offered: readonly Value[],
  stored?: Value,
): [Value, (value: string | undefined) => void] {
  const { submitted } = useField(name);
  const [wanted, setWanted] = useState(submitted?.[0] ?? stored);
  return [offered.find((value) => value === wanted) ?? offered[0], setWanted];
}

/** Radio cards that show a `useChosen` value, and not what the form last sent. */
export function ChosenCards({
  value,
  ...props
}: Omit<ComponentProps<typeof RadioCards>, 'defaultValue'> & { value: string }): ReactNode {
  const form = useContext(FormContext);
  return (
    <FormContext value={{ ...form, state: { ...form.state, values: undefined } }}>
      <RadioCards
        key={props.options.map((option) => option.value).join()}
        defaultValue={value}
        {...props}
      />
    </FormContext>
  );
}
