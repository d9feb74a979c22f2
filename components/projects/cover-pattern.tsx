import type { ReactNode } from 'react';

const SHAPES = [
  'M0 0h40a40 40 0 0 1-40 40z',
  'M0 20a20 20 0 0 1 40 0v20H0z',
  'M20 6a14 14 0 1 0 0 28 14 14 0 0 0 0-28z',
  'M0 40A40 40 0 0 1 40 0 40 40 0 0 1 0 40z',
  'M0 40a20 20 0 0 1 40 0z',
];
const FILLS = [
  'fill-brand/70',
  'fill-sun',
  'fill-brand/25',
  'fill-white',
  'fill-[#f08a6c]/70',
  'fill-brand/25',
];
const [COLUMNS, ROWS] = [4, 2];

/** Stands in for a picture: tiles that are always the same for one name. */
export function CoverPattern({ seed, className }: { seed: string; className?: string }): ReactNode {
  let state = [...seed].reduce((hash, letter) => Math.imul(hash, 31) + letter.charCodeAt(0), 7);
  const tiles = [];
  for (let at = 0; at < COLUMNS * ROWS; at++) {
    state = Math.imul(state, 1664525) + 1013904223;
    tiles.push(
      <path
        key={at}
        d={SHAPES[(state >>> 8) % SHAPES.length]}
        transform={`translate(${(at % COLUMNS) * 40} ${Math.floor(at / COLUMNS) * 40}) rotate(${(state >>> 30) * 90} 20 20)`}
        className={FILLS[(state >>> 16) % FILLS.length]}
      />,
    );
  }
  return (
    <svg
      viewBox="0 0 160 80"
      preserveAspectRatio="xMidYMid slice"
      aria-hidden
      className={`bg-accent-soft ${className}`}
    >
      {tiles}
    </svg>
  );
}
