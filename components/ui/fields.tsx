'use client';

import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { useState, type ChangeEvent, type ComponentProps, type ReactNode } from 'react';
import { describedBy, FieldLabel, FieldNotes, type FieldProps } from './field-parts';
import { useField } from './form-context';

type Props<Tag extends 'input' | 'textarea' | 'select'> = FieldProps &
  Omit<ComponentProps<Tag>, keyof FieldProps | 'id'> & { inputClassName?: string };

interface Labelled<Rest> {
  frame: (control: ReactNode) => ReactNode;
  /** To spread on the control. */
  attributes: Rest & { id: string; name: string; className: string };
  /** What was typed before a refusal. */
  kept?: string;
}

function useLabelled<P extends FieldProps & { inputClassName?: string }>(
  props: P,
): Labelled<Omit<P, keyof FieldProps | 'inputClassName'>> {
  const { name, label, hint, error, optional, hideLabel, className, inputClassName, ...rest } =
    props;
  const field = useField(name);
  const notes = { id: field.id, hint, error: error ?? field.error };
  return {
    kept: 'value' in props ? undefined : field.submitted?.[0],
    attributes: {
      'aria-describedby': describedBy(notes),
      'aria-invalid': notes.error ? true : undefined,
      ...rest,
      id: field.id,
      name,
      className: clsx('control', !hideLabel && 'mt-1.5', inputClassName),
    },
    frame: (control) => (
      <div className={clsx(notes.error && 'border-l-4 border-danger pl-3', className)}>
        <label htmlFor={field.id} className={hideLabel ? 'sr-only' : 'block font-bold'}>
          <FieldLabel label={label} optional={optional} />
        </label>
        <FieldNotes {...notes} />
        {control}
      </div>
    ),
  };
}

/** Any `<input>` that is typed into: text, e-mail, search, date and so on. */
export function TextField({ unit, ...props }: Props<'input'> & { unit?: string }): ReactNode {
  const { frame, attributes, kept } = useLabelled(props);
  const input = <input {...attributes} defaultValue={kept ?? props.defaultValue} />;
  if (!unit) return frame(input);
  return frame(
    <div className="flex items-baseline gap-3">
      {input}
      <span className="shrink-0 font-semibold text-muted">{unit}</span>
    </div>,
  );
}

export function TextArea(props: Props<'textarea'>): ReactNode {
  const { frame, attributes, kept } = useLabelled(props);
  return frame(<textarea rows={5} {...attributes} defaultValue={kept ?? props.defaultValue} />);
}

interface SelectProps extends Props<'select'> {
  options: readonly { value: string; label: string }[];
}

export function Select({ options, ...props }: SelectProps): ReactNode {
  const { frame, attributes, kept } = useLabelled(props);
  const initial = kept ?? props.defaultValue;
  return frame(
    // React applies a select's default only when it mounts.
    <select key={String(initial)} {...attributes} defaultValue={initial}>
      {options.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>,
  );
}

interface FileFieldProps extends Props<'input'> {
  /** Refuses a larger file at once, rather than after a long upload. */
  maxMegabytes?: number;
}

export function FileField({
  maxMegabytes = Infinity,
  onChange,
  ...props
}: FileFieldProps): ReactNode {
  const t = useTranslations('common.form');
  const [tooLarge, setTooLarge] = useState(false);

  function check(event: ChangeEvent<HTMLInputElement>): void {
    const refused = [...(event.target.files ?? [])].some(
      ({ size }) => size > maxMegabytes * 2 ** 20,
    );
    if (refused) event.target.value = '';
    setTooLarge(refused);
    onChange?.(event);
  }

  const { frame, attributes } = useLabelled({
    ...props,
    error: tooLarge ? t('tooLarge', { megabytes: maxMegabytes }) : props.error,
    inputClassName:
      'cursor-pointer border-dashed p-3 file:mr-3 file:min-h-10 file:cursor-pointer file:rounded-lg file:bg-accent-soft file:px-4 file:font-bold file:text-accent',
  });
  return frame(<input type="file" {...attributes} onChange={check} />);
}
