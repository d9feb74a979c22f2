import clsx from 'clsx';
import type { ReactNode } from 'react';

interface FactsProps {
  /** Each is a term and its value. Those without a value are left out. */
  facts: readonly (readonly string[])[];
  className?: string;
}

export function Facts({ facts, className }: FactsProps): ReactNode {
  return (
    <dl className={clsx('grid grid-cols-[auto_minmax(0,1fr)] gap-x-5 gap-y-1', className)}>
      {facts
        .filter(([, value]) => value)
        .map(([term, value]) => (
          <div key={term} className="contents">
            <dt className="text-muted">{term}</dt>
            <dd className="font-semibold">{value}</dd>
          </div>
        ))}
    </dl>
  );
}
