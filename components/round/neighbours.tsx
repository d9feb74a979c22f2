import type { ReactNode } from 'react';

interface NeighboursProps {
  north?: number;
  south?: number;
  /** Whether they have paid their coin away. */
  spent?: boolean;
  className?: string;
}

const WIDTH = 36;

/** A row of people, each with one coin. A gap sets the two groups apart, as well as colour. */
export function Neighbours({ north = 0, south = 0, spent, className }: NeighboursProps): ReactNode {
  const gap = north > 0 && south > 0 ? WIDTH / 2 : 0;
  return (
    <svg viewBox={`0 0 ${(north + south) * WIDTH + gap} 78`} aria-hidden className={className}>
      {Array.from({ length: north + south }, (_, at) => (
        <g
          key={at}
          transform={`translate(${(at + 0.5) * WIDTH + (at < north ? 0 : gap)} 0)`}
          className={at < north ? 'fill-accent' : 'fill-[#d9603b]'}
        >
          <circle
            cy="12"
            r="10"
            strokeWidth="1.5"
            strokeDasharray={spent ? '3 3' : undefined}
            className={spent ? 'fill-none stroke-edge' : 'fill-sun stroke-warning'}
          />
          {!spent && (
            <path
              d="M-4 9.5h8m-8 5h8"
              strokeWidth="2"
              strokeLinecap="round"
              className="stroke-warning"
            />
          )}
          <circle cy="38" r="8" />
          <path d="M-13 78V62a13 13 0 0 1 26 0v16z" />
        </g>
      ))}
    </svg>
  );
}
