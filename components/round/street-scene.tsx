import type { ReactNode } from 'react';

function Windows({
  x,
  y,
  columns,
  rows,
  className,
}: {
  x: number;
  y: number;
  columns: number;
  rows: number;
  className: string;
}): ReactNode {
  return Array.from({ length: columns * rows }, (_, at) => (
    <rect
      key={at}
      x={x + (at % columns) * 24}
      y={y + Math.floor(at / columns) * 30}
      width="13"
      height="18"
      rx="6.5"
      className={className}
    />
  ));
}

function Neighbour({
  x,
  scale = 1,
  className,
}: {
  x: number;
  scale?: number;
  className: string;
}): ReactNode {
  return (
    <g transform={`translate(${x} 260) scale(${scale})`}>
      <path d="M-11 0v-24a11 11 0 0 1 22 0V0z" className={className} />
      <circle cy="-46" r="8.5" className="fill-white" />
    </g>
  );
}

/** A poster of a street, drawn to stand on the accent colour. */
export function StreetScene({ className }: { className?: string }): ReactNode {
  return (
    <svg viewBox="0 20 480 240" aria-hidden className={className}>
      <circle cx="372" cy="84" r="50" className="fill-sun" />
      <path
        d="M60 70a14 14 0 0 1 14-14 20 20 0 0 1 38-4 15 15 0 0 1 16 18z"
        className="fill-white/25"
      />
      <path
        d="M96 260V118h44v-16h52v158zM290 260V112l36-24 36 24v34h70v114z"
        className="fill-accent-strong"
      />
      <path d="M52 260V160l42-38 42 38v100z" className="fill-[#f08a6c]" />
      <Windows x={75} y={166} columns={2} rows={2} className="fill-white" />
      <path
        d="M146 260V116h14V98h14V80h12a12 12 0 0 1 24 0h12v18h14v18h14v144z"
        className="fill-paper"
      />
      <circle cx="198" cy="106" r="11" className="fill-sun" />
      <path
        d="M198 99v7l5 3"
        fill="none"
        strokeWidth="2.5"
        strokeLinecap="round"
        className="stroke-ink"
      />
      <Windows x={167} y={136} columns={3} rows={2} className="fill-accent" />
      <path d="M182 260v-32a16 16 0 0 1 32 0v32z" className="fill-accent-strong" />
      <path d="M260 260v-88a40 40 0 0 1 80 0v88z" className="fill-sun" />
      <Windows x={281} y={160} columns={2} rows={1} className="fill-accent-strong" />
      <path
        d="M254 198h92v8a11.5 11.5 0 0 1-23 0 11.5 11.5 0 0 1-23 0 11.5 11.5 0 0 1-23 0 11.5 11.5 0 0 1-23 0z"
        className="fill-[#f08a6c]"
      />
      <rect x="274" y="226" width="52" height="34" rx="3" className="fill-paper" />
      <g className="fill-[#8fd3a8]">
        <circle cx="440" cy="176" r="34" />
        <rect x="6" y="168" width="36" height="66" rx="18" />
      </g>
      <path
        d="M440 260v-80m0 26 14-14M24 260v-56"
        fill="none"
        strokeWidth="5"
        strokeLinecap="round"
        className="stroke-accent-strong"
      />
      <Neighbour x={368} className="fill-[#f08a6c]" />
      <Neighbour x={392} scale={0.68} className="fill-sun" />
      <Neighbour x={414} scale={0.94} className="fill-[#9cc9f0]" />
    </svg>
  );
}
