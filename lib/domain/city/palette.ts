type Rgb = readonly number[];

export const DEFAULT_ACCENT = '#0b6b5d';

const WHITE = [255, 255, 255];
const BLACK = [0, 0, 0];
/** Against white. The margin over WCAG's 4.5 covers the tinted backgrounds that text also sits on. */
const TEXT_CONTRAST = 5.8;

const toRgb = (hex: string): Rgb => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
const toHex = (rgb: Rgb): string => `#${rgb.map((c) => c.toString(16).padStart(2, '0')).join('')}`;
const mix = (from: Rgb, to: Rgb, share: number): Rgb =>
  from.map((channel, i) => Math.round(channel + (to[i] - channel) * share));

function luminance(hex: string): number {
  const [red, green, blue] = toRgb(hex)
    .map((channel) => channel / 255)
    .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** WCAG's contrast ratio, from 1 to 21. */
export function contrast(first: string, second: string): number {
  const [a, b] = [luminance(first) + 0.05, luminance(second) + 0.05];
  return Math.max(a / b, b / a);
}

/** The theme's CSS variables. `--brand` is the colour as chosen, so it only ever decorates. */
export function paletteFor(colour: string): Record<`--${string}`, string> {
  const brand = toRgb(/^#[0-9a-f]{6}$/i.test(colour) ? colour : DEFAULT_ACCENT);
  let accent = brand;
  while (contrast(toHex(accent), '#ffffff') < TEXT_CONTRAST) accent = mix(accent, BLACK, 0.03);
  return {
    '--brand': toHex(brand),
    '--accent': toHex(accent),
    '--accent-strong': toHex(mix(accent, BLACK, 0.3)),
    '--accent-soft': toHex(mix(brand, WHITE, 0.9)),
  };
}
