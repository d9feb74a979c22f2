import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import * as icons from 'lucide-react';

export type Motif = {
  [Name in keyof typeof icons]: (typeof icons)[Name] extends icons.LucideIcon ? Name : never;
}[keyof typeof icons];

const PALETTES = [
  { sky: '#fdebc8', far: '#a9d3a5', near: '#5fa777', ink: '#1f5138' },
  { sky: '#d9ecf7', far: '#9cc7e0', near: '#5b97c0', ink: '#173f5f' },
  { sky: '#fde0d5', far: '#f3b391', near: '#dd7f5a', ink: '#7a2e14' },
  { sky: '#ece3f7', far: '#c4b0e3', near: '#937bc4', ink: '#3f2a70' },
];

/** A poster-like picture for a sample project, as SVG. `variant` picks its colours and hills. */
export function illustration(motif: Motif, variant: number): string {
  const { sky, far, near, ink } = PALETTES[variant % PALETTES.length];
  const shift = (variant * 137) % 400;
  const icon = createElement(icons[motif], { size: 220, color: ink, strokeWidth: 1.4 });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="900" height="600">
    <rect width="900" height="600" fill="${sky}"/>
    <circle cx="${variant % 2 ? 150 : 750}" cy="160" r="55" fill="#f9c74f"/>
    <ellipse cx="${600 + shift}" cy="640" rx="620" ry="300" fill="${far}"/>
    <ellipse cx="${300 - shift}" cy="720" rx="720" ry="300" fill="${near}"/>
    <circle cx="450" cy="300" r="165" fill="#fffdf8"/>
    <g transform="translate(340 190)">${renderToStaticMarkup(icon)}</g>
  </svg>`;
}
