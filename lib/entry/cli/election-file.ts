import { readFileSync } from 'node:fs';
import { Option } from 'commander';
import {
  FileError,
  readPabulib,
  type PabulibFile,
  type ReadOptions,
} from '@/lib/core/formats/pabulib/read';

const READ_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'you have no permission to read it',
  ERR_FS_FILE_TOO_LARGE: 'it is too large',
};

/** The bytes of a file, or of standard input for `-`. */
export function readInput(path: string): Uint8Array {
  try {
    return readFileSync(path === '-' ? 0 : path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`Cannot read ${path}: ${READ_PROBLEMS[code] ?? message}.`, { cause: error });
  }
}

/** Reads a Pabulib file and prints its warnings. */
export function readElectionFile(path: string, options?: ReadOptions): PabulibFile {
  try {
    const file = readPabulib(readInput(path), options);
    for (const { message } of file.warnings) console.error(`warning: ${message}`);
    return file;
  } catch (error) {
    throw error instanceof FileError ? new Error(`${path}: ${error.message}`) : error;
  }
}

export function encodingOption(): Option {
  return new Option('--encoding <name>', 'the code page of a file that is not Unicode');
}
