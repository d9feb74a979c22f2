import { useTimeZone, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';
import { localTimeOf } from '@/lib/domain/rounds/local-time';

interface DateTimeFieldProps {
  /** The date's field. The time's is this followed by `Time`. */
  name: string;
  label: string;
  hint?: string;
  moment?: Date | null;
  usualTime: string;
  optional?: boolean;
}

/** Two inputs, because a browser sends nothing for a combined one that lacks its time. */
export function DateTimeField(props: DateTimeFieldProps): ReactNode {
  const { name, label, hint, moment, usualTime, optional } = props;
  const t = useTranslations('admin.round');
  const timeZone = useTimeZone() ?? 'UTC';
  const local = moment && localTimeOf(moment, timeZone);
  return (
    <div className="grid max-w-md grid-cols-[minmax(0,3fr)_minmax(0,2fr)] items-end gap-3">
      <TextField
        name={name}
        type="date"
        label={label}
        hint={hint}
        optional={optional}
        defaultValue={local?.date}
      />
      <TextField
        name={`${name}Time`}
        type="time"
        label={t('timeOf', { date: label })}
        hideLabel
        defaultValue={local?.time ?? usualTime}
      />
    </div>
  );
}
