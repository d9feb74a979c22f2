import clsx from 'clsx';
import type { ReactNode } from 'react';

// Each fill differs in pattern or lightness as well as colour.
const FILLS = {
  solid: 'border-accent bg-accent',
  striped:
    'border-warning bg-[repeating-linear-gradient(135deg,var(--color-sun)_0_4px,var(--color-warning)_4px_5.5px)]',
  hollow: 'border-dashed border-edge bg-white',
  plain: 'border-edge bg-edge',
};

export type Fill = keyof typeof FILLS;

/** A stretch of a bar, from 0 to 1. */
export interface Stretch {
  fill: Fill;
  from?: number;
  to: number;
}

interface BarProps {
  stretches: readonly Stretch[];
  /** Where to draw an upright line. */
  mark?: number;
  className?: string;
}

const percent = (part: number): string => `${(100 * Math.min(Math.max(part, 0), 1)).toFixed(2)}%`;

/** Decoration: the figures that it draws always stand beside it as text. */
export function Bar({ stretches, mark, className = 'h-4' }: BarProps): ReactNode {
  return (
    <div
      aria-hidden
      className={clsx(
        'relative rounded-sm bg-sunken forced-color-adjust-none [print-color-adjust:exact]',
        className,
      )}
    >
      {stretches.map(({ fill, from = 0, to }, at) => (
        <div
          key={at}
          className={clsx(
            'absolute inset-y-0 rounded-sm transition-[left,width] duration-300',
            to > from && 'border',
            FILLS[fill],
          )}
          style={{ left: percent(from), width: percent(to - from) }}
        />
      ))}
      {mark !== undefined && (
        <div
          className="absolute -inset-y-1 -ml-0.5 w-1 rounded-full border-x border-white bg-ink"
          style={{ left: percent(mark) }}
        />
      )}
    </div>
  );
}

interface BarRowProps extends BarProps {
  label: ReactNode;
  value: ReactNode;
  strong?: boolean;
}

/** One labelled bar of a chart, which is a `<dl>`. */
export function BarRow({ label, value, strong, ...bar }: BarRowProps): ReactNode {
  return (
    <div
      className={clsx(
        'grid grid-cols-[minmax(0,1fr)_auto] items-end gap-x-4 gap-y-1',
        strong ? 'font-bold' : 'text-sm',
      )}
    >
      <dt>{label}</dt>
      <dd className="text-right font-bold tabular-nums">{value}</dd>
      <dd className="col-span-2" aria-hidden>
        <Bar {...bar} />
      </dd>
    </div>
  );
}
