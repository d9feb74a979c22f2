export const MAX_PICTURE_MEGABYTES = 20;

interface ProcessedPicture {
  bytes: Uint8Array<ArrayBuffer>;

  width: number;
  height: number;
}

export type PictureProblem = 'too-large' | 'unreadable' | 'heic';

interface Processing {
  /** In pixels. Smaller pictures are not enlarged. */
  longestSide: number;
  /** Drawing an SVG can take any amount of work, so only staff may send one. */
  allowSvg?: boolean;
}

const PHOTO_FORMATS = ['jpeg', 'png', 'webp', 'gif', 'heif', 'tiff'];
const MAX_PIXELS = 120_000_000;

/** Turns an upload upright, shrinks it, and encodes it afresh without location or other metadata. */
export async function processPicture(
  upload: Uint8Array,
  { longestSide, allowSvg = false }: Processing,
): Promise<ProcessedPicture | PictureProblem> {
  if (upload.byteLength > MAX_PICTURE_MEGABYTES * 2 ** 20) return 'too-large';
  const { default: sharp } = await import('sharp');
  try {
    const { format, width, height } = await sharp(upload, { limitInputPixels: false }).metadata();
    if (!PHOTO_FORMATS.includes(format) && !(allowSvg && format === 'svg')) return 'unreadable';
    if (width * height > MAX_PIXELS) return 'too-large';
    const { data, info } = await sharp(upload, { failOn: 'error' })
      .autoOrient()
      .resize(longestSide, longestSide, { fit: 'inside', withoutEnlargement: format !== 'svg' })
      .webp({ quality: 80 })
      .toBuffer({ resolveWithObject: true });
    return {
      bytes: new Uint8Array(data),

      width: info.width,
      height: info.height,
    };
  } catch {
    return isHeic(upload) ? 'heic' : 'unreadable';
  }
}

/** Phones save photos so. sharp ships without the decoder, which is under patents. */
function isHeic(upload: Uint8Array): boolean {
  return /^.{4}ftyp(.{4})*?he[iv][cxms]/s.test(String.fromCharCode(...upload.subarray(0, 48)));
}
