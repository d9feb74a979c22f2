'use client';

import type { ReactNode } from 'react';
import { Checkbox } from '@/components/ui/choices';
import { useField } from '@/components/ui/form-context';

/** Offered only once the near match has been shown, so that nobody ticks it unseen. */
export function DifferentPerson({ label }: { label: string }): ReactNode {
  return useField('different').error && <Checkbox name="different" label={label} />;
}
