import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from '../support/figures';

export interface Measurement {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly megabytes: number;
  readonly output: string;
}

export const EVENSHARE = fileURLToPath(new URL('../../../bin/evenshare.js', import.meta.url));
const USAGE_REPORTER = fileURLToPath(new URL('report-usage.cjs', import.meta.url));
const LONG_RUN_SECONDS = 20;

/** Runs Node once, with an empty environment so that no setting adds to either side. */
export function measure(args: readonly string[], refusal?: string): Measurement {
  const started = performance.now();
  const child = spawnSync(process.execPath, ['--require', USAGE_REPORTER, ...args], {
    env: {} as NodeJS.ProcessEnv,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - started) / 1000;
  const refused = refusal !== undefined && child.status === 1 && child.stderr.includes(refusal);
  if (child.status !== 0 && !refused) {
    throw new Error(child.error?.message ?? child.stderr.trim().split('\n').at(-1));
  }
  const usage = JSON.parse(child.output[3]!) as NodeJS.ResourceUsage;
  return {
    seconds,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: (usage.maxRSS * 1024) / 1e6,
    output: child.stdout,
  };
}

/**
 * Runs commands in turn, so that a busy moment slows all of them, and gives for each its median
 * times and its highest memory. One that takes long is run only once.
 */
export function measureInTurn(
  commands: readonly (readonly string[])[],
  repeats: number,
  refusal?: string,
): Measurement[] {
  const runs = commands.map((args) => [measure(args, refusal)]);
  for (let repeat = 1; repeat < repeats; repeat++) {
    runs.forEach((own, at) => {
      if (own[0].seconds < LONG_RUN_SECONDS) own.push(measure(commands[at], refusal));
    });
  }
  return runs.map((own) => ({
    seconds: median(own.map((run) => run.seconds)),
    cpuSeconds: median(own.map((run) => run.cpuSeconds)),
    megabytes: Math.max(...own.map((run) => run.megabytes)),
    output: own[0].output,
  }));
}
