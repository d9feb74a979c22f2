import clsx from 'clsx';
import type { ReactNode } from 'react';

interface ProgressProps {
  label: string;
  /** Left out while the amount of work is unknown. */
  value?: number;
  max?: number;
  hideLabel?: boolean;
  className?: string;
}

export function Progress({
  label,
  value,
  max = 1,
  hideLabel,
  className,
}: ProgressProps): ReactNode {
  return (
    <div className={className}>
      {!hideLabel && <p className="mb-1.5 text-sm font-semibold">{label}</p>}
      <progress
        aria-label={label}
        value={value}
        max={max}
        className={clsx('progress', value === undefined && 'animate-pulse')}
      />
    </div>
  );
}
