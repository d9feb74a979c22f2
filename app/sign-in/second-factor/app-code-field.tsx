import type { ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';

export function AppCodeField({ label, hint }: { label: string; hint?: string }): ReactNode {
  return (
    <TextField
      name="code"
      label={label}
      hint={hint}
      autoComplete="one-time-code"
      autoCapitalize="characters"
      spellCheck={false}
      inputClassName="max-w-80 font-mono text-xl font-bold"
    />
  );
}
