'use client';

import clsx from 'clsx';
import type { ComponentProps, ReactNode } from 'react';
import { describedBy, FieldLabel, FieldNotes, type FieldProps } from './field-parts';
import { useField } from './form-context';

const TICK = 'mt-0.5 size-6 shrink-0 cursor-pointer';

interface RadioCardsProps extends FieldProps {
  options: readonly { value: string; label: ReactNode; hint?: ReactNode; disabled?: boolean }[];
  defaultValue?: string;
  /** Reports the choice; the radios keep their own state. */
  onChange?: (value: string) => void;
  columns?: 1 | 2 | 3;
  disabled?: boolean;
}

const COLUMNS = { 1: '', 2: 'sm:grid-cols-2', 3: 'sm:grid-cols-3' };

export function RadioCards(props: RadioCardsProps): ReactNode {
  const { name, label, hint, optional, options, onChange, columns = 1 } = props;
  const { id, submitted, ...field } = useField(name);
  const notes = { id, hint, error: props.error ?? field.error };
  const initial = submitted?.[0] ?? props.defaultValue;
  return (
    <div className={clsx(notes.error && 'border-l-4 border-danger pl-3', props.className)}>
      <fieldset aria-describedby={describedBy(notes)} disabled={props.disabled}>
        <legend className={props.hideLabel ? 'sr-only' : 'font-bold'}>
          <FieldLabel label={label} optional={optional} />
        </legend>
        <FieldNotes {...notes} />
        <div className={clsx('mt-2 grid gap-2', COLUMNS[columns])}>
          {options.map((option, index) => (
            <label
              key={option.value}
              className="flex cursor-pointer gap-3 rounded-xl border-2 border-line bg-white p-3 hover:border-edge has-checked:border-accent has-checked:bg-accent-soft has-disabled:cursor-default has-disabled:bg-sunken"
            >
              <input
                type="radio"
                id={index === 0 ? id : undefined}
                name={name}
                value={option.value}
                defaultChecked={option.value === initial}
                disabled={option.disabled}
                onChange={() => onChange?.(option.value)}
                aria-labelledby={`${id}-${index}-label`}
                aria-describedby={option.hint ? `${id}-${index}-hint` : undefined}
                className={TICK}
              />
              <span className="min-w-0">
                <span id={`${id}-${index}-label`} className="block font-semibold">
                  {option.label}
                </span>
                {option.hint && (
                  <span id={`${id}-${index}-hint`} className="block text-sm text-muted">
                    {option.hint}
                  </span>
                )}
              </span>
            </label>
          ))}
        </div>
      </fieldset>
    </div>
  );
}

type CheckboxProps = Omit<FieldProps, 'optional'> &
  Omit<ComponentProps<'input'>, keyof FieldProps | 'id' | 'value'> & { value?: string };

/** Several may share a name, each with its own value. */
export function Checkbox(props: CheckboxProps): ReactNode {
  const { name, label, hint, error, hideLabel, className, value = 'on', ...rest } = props;
  const field = useField(name);
  const id = props.value === undefined ? field.id : `${field.id}-${encodeURIComponent(value)}`;
  const notes = { id, hint, error: error ?? field.error };
  const kept = 'checked' in props ? undefined : field.submitted?.includes(value);
  return (
    <div className={clsx('flex gap-3', notes.error && 'border-l-4 border-danger pl-3', className)}>
      <input
        type="checkbox"
        aria-describedby={describedBy(notes)}
        aria-invalid={notes.error ? true : undefined}
        {...rest}
        id={id}
        name={name}
        value={value}
        defaultChecked={kept ?? props.defaultChecked}
        className={TICK}
      />
      <div className="min-w-0">
        <label
          htmlFor={id}
          className={hideLabel ? 'sr-only' : 'block cursor-pointer font-semibold'}
        >
          {label}
        </label>
        <FieldNotes {...notes} />
      </div>
    </div>
  );
}
