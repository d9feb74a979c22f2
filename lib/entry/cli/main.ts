import { Command, CommanderError } from 'commander';
import { CountError } from '@/lib/core/counting/errors';
import { collectGarbageBeforeExit } from '@/lib/platform/env/collect-garbage';
import { version } from '@/package.json';
import { COMMANDS } from './commands';

const EXIT = { done: 0, failed: 1, usage: 2 } as const;

/** Runs one command and returns its exit status. A command fails by throwing an `Error`. */
export async function main(args: readonly string[]): Promise<number> {
  const program = new Command('evenshare')
    .description('Participatory budgeting with the Method of Equal Shares')
    .version(version)
    .showHelpAfterError('Add --help to see how the command is used.')
    .exitOverride();
  for (const register of COMMANDS) register(program);

  // A reader such as `head` may leave before everything is written.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    await program.parseAsync(args, { from: 'user' });
    return Number(process.exitCode ?? EXIT.done);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
    const brief = error instanceof Error && error.message && !process.env.EVENSHARE_DEBUG;
    console.error('error:', brief ? error.message : error);
    const isUsage = error instanceof CountError && error.code === 'invalid-option';
    return isUsage ? EXIT.usage : EXIT.failed;
  } finally {
    collectGarbageBeforeExit();
  }
}
