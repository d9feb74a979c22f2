import type { Command } from 'commander';
import { registerAdmin } from './admin';
import { registerBackup } from './backup';
import { registerBallots } from './ballots';
import { registerCheck } from './check';
import { registerClose } from './close';
import { registerCodes } from './codes';
import { registerCompare } from './compare';
import { registerCount } from './count';
import { registerDoctor } from './doctor';
import { registerExtend } from './extend';
import { registerImport } from './import';
import { registerPublish } from './publish';
import { registerRestore } from './restore';
import { registerRoll } from './roll';
import { registerServe } from './serve';
import { registerVerify } from './verify';

/**
 * Every command, in the order of the help text. All of these files load at each start, so they
 * declare flags only, and their actions `await import()` whatever is heavy.
 */
export const COMMANDS: readonly ((program: Command) => void)[] = [
  registerServe,
  registerDoctor,
  registerCount,
  registerCompare,
  registerCheck,
  registerImport,
  registerRoll,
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
