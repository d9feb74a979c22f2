import type { Command } from 'commander';
import { registerServe } from './serve';
import { registerCount } from './count';
import { registerCompare } from './compare';
import { registerCheck } from './check';
import { registerImport } from './import';
import { registerCodes } from './codes';
import { registerClose } from './close';
import { registerPublish } from './publish';
import { registerExtend } from './extend';
import { registerVerify } from './verify';
import { registerBackup } from './backup';
import { registerRestore } from './restore';
import { registerBallots } from './ballots';
import { registerAdmin } from './admin';

/**
 * Every command, in the order of the help text. All of these files load at each start, so they
 * declare flags only, and their actions `await import()` whatever is heavy.
 */
export const COMMANDS: readonly ((program: Command) => void)[] = [
  registerServe,
  registerCount,
  registerCompare,
  registerCheck,
  registerImport,
  registerCodes,
  registerExtend,
  registerClose,
  registerBallots,
  registerPublish,
  registerVerify,
  registerBackup,
  registerRestore,
  registerAdmin,
];
