import type { ReactNode } from 'react';
import { TextField } from './fields';

/** For the digits sent by e-mail or SMS, which a phone offers to fill in. */
export function CodeField({ label }: { label: string }): ReactNode {
  return (
    <TextField
      name="code"
      label={label}
      inputMode="numeric"
      autoComplete="one-time-code"
      inputClassName="max-w-64 text-2xl font-bold tracking-widest tabular-nums"
    />
  );
}
