'use client';

import clsx from 'clsx';
import { useContext, type ReactNode } from 'react';
import { Checkbox } from '@/components/ui/choices';
import { describedBy, FieldLabel, FieldNotes, type FieldProps } from '@/components/ui/field-parts';
import { FormContext, useField } from '@/components/ui/form-context';

interface CheckboxGroupProps extends Pick<FieldProps, 'name' | 'label' | 'hint' | 'optional'> {
  options: readonly { value: string; label: ReactNode; hint?: ReactNode }[];
  defaultValue?: readonly string[];
}

/** Checkboxes under one name, with one message for all of them. A long list scrolls. */
export function CheckboxGroup(props: CheckboxGroupProps): ReactNode {
  const { name, label, hint, optional, options, defaultValue = [] } = props;
  const form = useContext(FormContext);
  const { id, error } = useField(name);
  const notes = { id, hint, error };
  return (
    <div className={clsx(error && 'border-l-4 border-danger pl-3')}>
      <fieldset id={id} aria-describedby={describedBy(notes)}>
        <legend className="font-bold">
          <FieldLabel label={label} optional={optional} />
        </legend>
        <FieldNotes {...notes} />
        <div
          className={clsx(
            'mt-2 space-y-3',
            options.length > 10 && 'max-h-80 overflow-y-auto rounded-xl border-2 border-line p-3',
          )}
        >
          <FormContext value={{ ...form, state: { values: form.state.values } }}>
            {options.map((option) => (
              <Checkbox
                key={option.value}
                name={name}
                defaultChecked={defaultValue.includes(option.value)}
                {...option}
              />
            ))}
          </FormContext>
        </div>
      </fieldset>
    </div>
  );
}
