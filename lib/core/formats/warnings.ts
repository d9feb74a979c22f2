import { atLine } from './file-error';

export type FileWarningCode =
  | 'guessed-encoding'
  | 'guessed-decimal'
  | 'repeated-project'
  | 'repeated-voter'
  | 'short-row'
  | 'joined-rows'
  | 'count-mismatch'
  | 'votes-mismatch'
  | 'ignored-value';

/** Something odd that did not stop the reading. `message` includes the line. */
export interface FileWarning {
  readonly code: FileWarningCode;
  readonly line?: number;
  readonly message: string;
}

const LISTED_PER_CODE = 20;

/** Lists the first few warnings of each kind and counts the rest. */
export class Warnings {
  private readonly listed: FileWarning[] = [];
  private readonly counts = new Map<FileWarningCode, number>();

  add(code: FileWarningCode, reason: string, line?: number): void {
    const count = (this.counts.get(code) ?? 0) + 1;
    this.counts.set(code, count);
    if (count <= LISTED_PER_CODE) this.listed.push({ code, line, message: atLine(reason, line) });
  }

  list(): FileWarning[] {
    const rest = [...this.counts]
      .filter(([, count]) => count > LISTED_PER_CODE)
      .map(([code, count]) => ({
        code,
        message: `${count - LISTED_PER_CODE} more warnings of the kind "${code}" are not listed.`,
      }));
    return [...this.listed, ...rest];
  }
}
