import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type PDFDocument from 'pdfkit';
import { create as createQrCode } from 'qrcode';
import { packageRoot } from '@/lib/platform/env/package-root';

export type Pdf = PDFKit.PDFDocument;

export const PAGE = { left: 60, width: 475, top: 56, bottom: 786 } as const;
export const PDF_FILE = { extension: 'pdf', type: 'application/pdf' } as const;

// The fonts built into PDF lack most letters beyond Western European ones.
const FONTS = { regular: 'DejaVuSans', bold: 'DejaVuSans-Bold', code: 'DejaVuSansMono-Bold' };

// pdfkit and the fonts are files that do not survive bundling, so they are found at run time.
const installed = (): NodeJS.Require => createRequire(join(packageRoot(), 'package.json'));
const fontPath = (name: string): string => installed().resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);

/** An A4 document with the fonts `regular`, `bold` and `code`. `draw` adds its pages. */
export async function makePdf(
  { title, locale }: { title: string; locale: string },
  draw: (pdf: Pdf) => void | Promise<void>,
): Promise<Uint8Array<ArrayBuffer>> {
  const Document = installed()('pdfkit') as typeof PDFDocument;
  const pdf = new Document({
    size: 'A4',
    margins: { left: PAGE.left, right: PAGE.left, top: PAGE.top, bottom: 30 },
    autoFirstPage: false,
    font: fontPath(FONTS.regular),
    lang: locale,
    info: { Title: title },
  });
  for (const [name, file] of Object.entries(FONTS)) pdf.registerFont(name, fontPath(file));
  const bytes = buffer(pdf);
  await draw(pdf);
  pdf.end();
  return new Uint8Array(await bytes);
}

/** Drawn as shapes, so that it is sharp on any printer. */
export function drawQrCode(pdf: Pdf, text: string, x: number, y: number, side: number): void {
  const { size, data } = createQrCode(text, { errorCorrectionLevel: 'M' }).modules;
  pdf
    .save()
    .translate(x, y)
    .scale(side / size);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) {
      const first = column;
      while (column < size && data[row * size + column]) column++;
      if (column > first) pdf.rect(first, row, column - first, 1);
    }
  }
  pdf.fill('black').restore();
}
