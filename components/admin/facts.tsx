import type { ReactNode } from 'react';

/** Names with their values. A fact without a value is left out. */
export function Facts({ facts }: { facts: readonly (readonly [string, ReactNode])[] }): ReactNode {
  return (
    <dl className="divide-y divide-line">
      {facts
        .filter(([, value]) => value)
        .map(([name, value]) => (
          <div
            key={name}
            className="gap-4 py-2 first:pt-0 last:pb-0 sm:grid sm:grid-cols-[11rem_1fr]"
          >
            <dt className="text-muted">{name}</dt>
            <dd className="min-w-0 font-semibold">{value}</dd>
          </div>
        ))}
    </dl>
  );
}
