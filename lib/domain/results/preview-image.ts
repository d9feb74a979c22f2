import { createRequire } from 'node:module';
import { join } from 'node:path';
import sharp, { type OverlayOptions } from 'sharp';
import { paletteFor } from '@/lib/domain/city/palette';
import { packageRoot } from '@/lib/platform/env/package-root';

export const PREVIEW_SIZE = { width: 1200, height: 630 } as const;

export interface PreviewText {
  readonly eyebrow: string;
  readonly title: string;
  readonly headline: string;
  readonly facts: string;
}

const MARGIN = 72;
const TEXT_WIDTH = PREVIEW_SIZE.width - 2 * MARGIN;

/** The picture for links shared on social media. It is drawn here, with no outside request. */
export async function drawPreview(
  text: PreviewText,
  accent: string,
): Promise<Uint8Array<ArrayBuffer>> {
  const { width, height } = PREVIEW_SIZE;
  const panel = { width, height: 240, channels: 3, background: '#faf7f1' } as const;
  const rule = { ...panel, height: 12, background: '#ffcf4a' };
  const { '--accent': background } = paletteFor(accent);
  const layers = await Promise.all([
    lettering(shortened(text.eyebrow, 80), { top: 60, height: 40, size: 32, colour: '#ffffff' }),
    lettering(shortened(text.title, 150), { top: 130, height: 215, size: 72, colour: '#ffffff' }),
    lettering(text.headline, { top: 436, height: 76, size: 68, colour: background }),
    lettering(text.facts, { top: 532, height: 46, size: 38, colour: '#1d1b18' }),
  ]);
  const png = await sharp({ create: { width, height, channels: 3, background } })
    .composite([
      { input: { create: panel }, left: 0, top: height - panel.height },
      { input: { create: rule }, left: 0, top: height - panel.height },
      ...layers,
    ])
    .png()
    .toBuffer();
  return new Uint8Array(png);
}

function shortened(text: string, longest: number): string {
  const letters = [...text.replace(/[\p{Cc}\s]+/gu, ' ').trim()];
  return letters.length > longest ? `${letters.slice(0, longest - 1).join('')}…` : letters.join('');
}

interface Box {
  readonly top: number;
  readonly height: number;
  /** The largest type to use, in pixels. */
  readonly size: number;
  readonly colour: string;
}

async function lettering(
  text: string,
  { top, height, size, colour }: Box,
): Promise<OverlayOptions> {
  const fontfile = createRequire(join(packageRoot(), 'package.json')).resolve(
    /* turbopackIgnore: true */ 'dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf',
  );
  const escaped = text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  // Pango refuses text that leaves no ink.
  const markup = `<span foreground="${colour}">${/[\p{L}\p{N}]/u.test(text) ? escaped : '·'}</span>`;
  for (let pixels = size; ; pixels *= 0.85) {
    const font = `DejaVu Sans Bold ${Math.round(pixels)}`;
    const { data, info } = await sharp({
      text: { text: markup, font, fontfile, width: TEXT_WIDTH, wrap: 'word-char', rgba: true },
    })
      .png()
      .toBuffer({ resolveWithObject: true });
    if (info.height <= height || pixels < 8) return { input: data, left: MARGIN, top };
  }
}
