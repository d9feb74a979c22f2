import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { processPicture } from './process';

test('a phone photo comes out upright, smaller and without its location', async () => {
  const photo = await sharp({ create: { width: 800, height: 400, channels: 3, background: 'red' } })
    .withMetadata({ orientation: 6 })
    .withExifMerge({ IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 3230/100' } })
    .jpeg()
    .toBuffer();
  expect((await sharp(photo).metadata()).exif).toBeDefined();

  const picture = await processPicture(photo, { longestSide: 200 });
  expect(picture).toMatchObject({ width: 100, height: 200 });
  const stored = await sharp(picture.bytes).metadata();
  expect([stored.format, stored.exif, stored.xmp]).toEqual(['webp', undefined, undefined]);
});

test('other files are refused, and an SVG is drawn only when allowed', async () => {
  const svg = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10"/>');
  const options = { longestSide: 100 };
  expect(await processPicture(Buffer.from('%PDF-1.7'), options)).toBe('unreadable');
  expect(await processPicture(new Uint8Array(), options)).toBe('unreadable');
  expect(await processPicture(new Uint8Array(21 * 2 ** 20), options)).toBe('too-large');
  expect(await processPicture(svg, options)).toBe('unreadable');
  expect(await processPicture(svg, { ...options, allowSvg: true })).toMatchObject({ width: 100 });
});

test('a HEIC photo is named as such, and an AVIF one is taken', async () => {
  const options = { longestSide: 100 };
  expect(await processPicture(readFileSync('test/fixtures/red.heic'), options)).toBe('heic');
  const avif = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } })
    .avif()
    .toBuffer();
  expect(await processPicture(avif, options)).toMatchObject({ width: 8 });
  expect(await processPicture(avif.subarray(0, 60), options)).toBe('unreadable');
});
