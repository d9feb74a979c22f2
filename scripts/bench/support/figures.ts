import { availableParallelism, cpus } from 'node:os';

/** What every figure is printed with. */
export const MACHINE = `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`;

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median of what each task gives. They take turns, so that a busy moment slows all of them. */
export async function mediansInTurn(
  tasks: readonly (() => Promise<number>)[],
  { warmUps, repeats }: { warmUps: number; repeats: number },
): Promise<number[]> {
  const values = tasks.map((): number[] => []);
  for (let turn = 0; turn < warmUps + repeats; turn++) {
    for (const [at, task] of tasks.entries()) values[at].push(await task());
  }
  return values.map((own) => median(own.slice(warmUps)));
}
