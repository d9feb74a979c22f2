// A backup is gzipped text: a header, then for each table a line `#NAME` and a line of JSON for
// each row, then the parts of audit bundles and the waiting jobs in the same way, then
// `#sha256 DIGEST` of all that, and `#end`.
import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';

export const BACKUP_KIND = 'evenshare-backup';
export const BACKUP_FORMAT = 1;
export const JOBS_SECTION = '#jobs';
const DIGEST = '#sha256 ';
const END = '#end';

export interface BackupHeader {
  readonly kind: typeof BACKUP_KIND;
  readonly format: number;
  readonly madeAt: string;
  readonly migrations: readonly string[];
  readonly secretCheck: string;
  /** Absent from the earliest backups, which have no digest line. */
  readonly digest?: 'sha256';
}

/** An earlier file of the same name is replaced only by a whole one. */
export async function writeText(file: string, text: AsyncIterable<string>): Promise<void> {
  const draft = `${file}.${process.pid}.part`;
  try {
    await pipeline(
      withEnding(text),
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

async function* withEnding(text: AsyncIterable<string>): AsyncGenerator<string> {
  const hash = createHash('sha256');
  for await (const part of text) {
    hash.update(part);
    yield part;
  }
  yield `${DIGEST}${hash.digest('hex')}\n${END}\n`;
}

/** The lines of `body` can be trusted only once it has ended without an error. */
export async function readBackup(
  file: string,
): Promise<{ header: BackupHeader; body: AsyncIterable<string> }> {
  const lines = readLines(file);
  const { value: first = '' } = await lines.next();
  const header = parseHeader(first);
  if (header?.kind !== BACKUP_KIND || !Array.isArray(header.migrations)) throw damaged(file);

  async function* body(isVouchedFor: boolean): AsyncGenerator<string> {
    const hash = createHash('sha256').update(`${first}\n`);
    let last = '';
    for await (const line of lines) {
      if (line.startsWith(DIGEST)) {
        if (line !== DIGEST + hash.copy().digest('hex')) throw damaged(file);
        isVouchedFor = true;
      } else {
        if (last === END || (last.startsWith(DIGEST) && line !== END)) throw damaged(file);
        hash.update(`${line}\n`);
        yield line;
      }
      last = line;
    }
    if (last !== END || !isVouchedFor) throw damaged(file);
  }
  return { header, body: body(!header.digest) };
}

function parseHeader(line: string): BackupHeader | undefined {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

async function* readLines(file: string): AsyncGenerator<string, undefined> {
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
