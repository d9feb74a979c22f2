import { decodeAs, guessCodePage } from './code-page';
import { FileError, quoted } from './file-error';
import { FILE_LIMITS, megabytes } from './limits';
import type { Warnings } from './warnings';

const CHUNK = 1 << 20;

export function checkFileSize(size: number): void {
  if (size > FILE_LIMITS.bytes) {
    throw new FileError('too-large', `The file is larger than ${megabytes(FILE_LIMITS.bytes)}.`);
  }
}

export function startsWith(bytes: Uint8Array, ...prefix: number[]): boolean {
  return prefix.every((byte, at) => bytes[at] === byte);
}

/**
 * Any text file as UTF-8 with no byte-order mark; a clean file is not copied.
 * `codePage` applies to files that are neither UTF-8 nor UTF-16, in place of a guess.
 */
export function toUtf8(
  input: Uint8Array | string,
  warnings: Warnings,
  codePage?: string,
): Uint8Array {
  checkFileSize(input.length);
  let bytes = typeof input === 'string' ? encode(input) : transcode(input, warnings, codePage);
  while (startsWith(bytes, 0xef, 0xbb, 0xbf)) bytes = bytes.subarray(3);
  // Old Windows programs end a file with Ctrl-Z.
  const length = bytes.at(-1) === 0x1a ? bytes.length - 1 : bytes.length;
  // Never a Node Buffer, so that the scanners see one kind of array.
  return new Uint8Array(bytes.buffer, bytes.byteOffset, length);
}

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

function transcode(bytes: Uint8Array, warnings: Warnings, codePage?: string): Uint8Array {
  const utf16 = utf16Order(bytes);
  const text = utf16 ? encode(decodeAs(utf16, bytes)) : bytes;
  if (isBinary(text.subarray(0, 4096)) || startsWith(text, 0x25, 0x50, 0x44, 0x46)) {
    throw new FileError('wrong-format', 'This is not a text file.');
  }
  if (utf16 || isUtf8(bytes)) return text;
  if (isDamagedUtf8(bytes)) {
    warnings.add(
      'guessed-encoding',
      'The file is UTF-8 with damaged characters, shown as "\ufffd".',
    );
    return bytes;
  }
  const encoding = codePage ?? guessCodePage(bytes);
  if (!codePage) {
    const advice = 'If accented letters look wrong, save it as UTF-8.';
    warnings.add(
      'guessed-encoding',
      `The file is not UTF-8 and was read as ${encoding}. ${advice}`,
    );
  }
  try {
    return encode(decodeAs(encoding, bytes));
  } catch {
    throw new FileError('bad-encoding', `The encoding ${quoted(encoding)} is not known.`);
  }
}

/** NUL alone proves nothing, as some databases pad their text with it. */
function isBinary(head: Uint8Array): boolean {
  const isControl = (byte: number): boolean => (byte > 0 && byte < 9) || (byte > 13 && byte < 32);
  return head.includes(0) && (head.some(isControl) || !head.includes(10));
}

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  // With no mark, ASCII characters give it away: every other byte is zero.
  const head = bytes.subarray(0, 512);
  const zeros = [0, 0];
  head.forEach((byte, at) => (zeros[at % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > head.length / 8 && zeros[0] < zeros[1] / 8) return 'utf-16le';
  if (zeros[0] > head.length / 8 && zeros[1] < zeros[0] / 8) return 'utf-16be';
  return undefined;
}

function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    // In pieces that end between characters, so that no copy of a large file is ever held.
    for (let from = 0, to = 0; from < bytes.length; from = to) {
      to = Math.min(from + CHUNK, bytes.length);
      for (let spare = 3; spare > 0 && (bytes[to] & 0xc0) === 0x80; spare--) to++;
      decoder.decode(bytes.subarray(from, to));
    }
    return true;
  } catch {
    return false;
  }
}

/** Text in a code page forms few valid UTF-8 characters by chance. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return true;
  const first = bytes.findIndex((byte) => byte > 127);
  const sample = new TextDecoder().decode(bytes.subarray(first, first + CHUNK));
  const beyondAscii = sample.replace(/[\0-\x7f]+/g, '');
  return beyondAscii.replaceAll('\ufffd', '').length > beyondAscii.length * 0.6;
}
