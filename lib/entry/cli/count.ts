import type { Command } from 'commander';
import type { Cake } from '@/lib/core/counting/cake';
import { findHelenkaParadox } from '@/lib/core/counting/checks/helenka';
import { prepareElection } from '@/lib/core/counting/prepared-election';
import { countPrepared } from '@/lib/core/counting/count';
import type { CountOptions } from '@/lib/core/counting/options';
import { compareWithOfficial } from '@/lib/core/formats/pabulib/official';
import type { PabulibFile } from '@/lib/core/formats/pabulib/read';
import { addCountFlags, countOptionsFrom, type CountFlags } from './count-flags';
import { describeHelenka, reportCount } from './count-report';
import { encodingOption, readElectionFile } from './election-file';
import { describeOfficial } from './official-report';
import { withProgress } from './progress';

interface Flags extends CountFlags {
  readonly cake?: string;
  readonly json?: boolean;
  readonly encoding?: string;
}

export function registerCount(program: Command): void {
  const command = program
    .command('count')
    .description('count a Pabulib file')
    .argument('<file>', 'a .pb file, or - for standard input');
  addCountFlags(command)
    .option('--cake <file>', 'for gmes, a table of the parts of projects that voters approve')
    .addOption(encodingOption())
    .option('--json', 'print the whole record as JSON')
    .action(runCount);
}

async function runCount(path: string, flags: Flags): Promise<void> {
  const file = readElectionFile(path, { encoding: flags.encoding, voterIds: !!flags.cake });
  const options = countOptionsFrom(flags, file);
  const cake = flags.cake === undefined ? undefined : await readCake(flags.cake, file, options);
  const prepared = cake?.prepared ?? prepareElection(file.election, options);
  const result = withProgress((hooks) => cake?.count(hooks) ?? countPrepared(prepared, hooks));
  const helenka = findHelenkaParadox(prepared, result);
  const official = flags.asDeclared && compareWithOfficial(file, result.funded);
  const { currency } = file.meta;
  const text = flags.json
    ? JSON.stringify({ ...result, helenka, official }, null, 2)
    : [
        reportCount(prepared, result, currency),
        helenka && describeHelenka(helenka, currency),
        official && describeOfficial(file, official),
      ]
        .filter(Boolean)
        .join('\n\n');
  process.stdout.write(`${text}\n`);
}

async function readCake(
  path: string,
  file: PabulibFile,
  options: Partial<CountOptions>,
): Promise<Cake> {
  const [{ Cake }, { readCakeFile }] = await Promise.all([
    import('@/lib/core/counting/cake'),
    import('./cake-file'),
  ]);
  return new Cake(file.election, readCakeFile(path, file), options);
}
