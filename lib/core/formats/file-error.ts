export type FileErrorCode =
  | 'too-large'
  | 'wrong-format'
  | 'bad-encoding'
  | 'unclosed-quote'
  | 'missing-section'
  | 'missing-column'
  | 'missing-value'
  | 'extra-cells'
  | 'duplicate'
  | 'bad-value'
  | 'unknown-project'
  | 'truncated';

/** A file that cannot be read safely. `message` is `reason` with the line in front. */
export class FileError extends Error {
  override readonly name = 'FileError';

  constructor(
    readonly code: FileErrorCode,
    readonly reason: string,
    readonly line?: number,
  ) {
    super(atLine(reason, line));
  }
}

export function atLine(reason: string, line?: number): string {
  return line === undefined ? reason : `Line ${line}: ${reason}`;
}

/** A value from a file, made short and safe to print in a terminal. */
export function quoted(value: string): string {
  const short = value.length > 60 ? `${[...value.slice(0, 61)].slice(0, -1).join('')}…` : value;
  return `"${short.replace(/\p{Cc}/gu, ' ')}"`;
}
