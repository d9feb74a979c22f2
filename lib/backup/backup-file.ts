// A backup is gzipped text: a header, then for each table a line `#NAME` and a line of JSON for
// each row, then the waiting jobs in the same way, then `#end`.
import { createReadStream, createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';

export const BACKUP_KIND = 'evenshare-backup';
export const BACKUP_FORMAT = 1;
export const JOBS_SECTION = '#jobs';
export const END = '#end';

export interface BackupHeader {
  readonly kind: typeof BACKUP_KIND;
  readonly format: number;
  readonly madeAt: string;
  readonly migrations: readonly string[];
  readonly secretCheck: string;
}

/** An earlier file of the same name is replaced only by a whole one. */
export async function writeText(file: string, text: AsyncIterable<string>): Promise<void> {
  const draft = `${file}.${process.pid}.part`;
  try {
    await pipeline(
      text,
      createGzip({ level: 1 }),
      createWriteStream(draft, { mode: 0o600, flush: true }),
    );
    await rename(draft, file);
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => {});
    const { syscall, code } = cause as NodeJS.ErrnoException;
    throw syscall ? new Error(`Cannot write ${file} (${code}).`, { cause }) : cause;
  }
}

export async function* readLines(file: string): AsyncGenerator<string, undefined> {
  const text = createGunzip().setEncoding('utf8');
  createReadStream(file)
    .on('error', (error) => text.destroy(error))
    .pipe(text);
  let unfinished = '';
  try {
    for await (const chunk of text) {
      const lines: string[] = chunk.split('\n');
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop()!;
      yield* lines;
    }
  } catch (cause) {
    const { syscall, code } = cause as NodeJS.ErrnoException;
    throw syscall ? new Error(`Cannot read ${file} (${code}).`, { cause }) : damaged(file);
  }
}

export const damaged = (file: string): Error =>
  new Error(`${file} is not an Evenshare backup, or it is damaged or incomplete.`);
