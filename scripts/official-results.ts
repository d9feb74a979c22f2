// Counts every Pabulib file in a folder as it declares, and compares with the winners it marks.
// Usage: npm run official-results -- DIR
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { count } from '../lib/core/counting';
import { declaredOptions, declaresRule } from '../lib/core/formats/pabulib/declared';
import { compareWithOfficial, officialWinners } from '../lib/core/formats/pabulib/official';
import { readPabulib, type PabulibFile } from '../lib/core/formats/pabulib/read';
import { readInput } from '../lib/entry/cli/election-file';
import { collectGarbageBeforeExit } from '../lib/platform/env/collect-garbage';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: npm run official-results -- DIR, where DIR holds .pb files');
  process.exit(2);
}
const directory = resolve(process.env.INIT_CWD ?? '.', folder);

/** The count is given the file without its `selected` column. */
function winnersOf({ meta, election, projects: marked }: PabulibFile): readonly string[] {
  const projects = marked.map(({ selected, selectedAs, ...project }) => project);
  return count({ ...election, projects }, declaredOptions({ meta, projects }).options).funded;
}

const names = readdirSync(directory).filter((name) => name.endsWith('.pb'));
let [failed, counted, compared, agreeing] = [0, 0, 0, 0];
for (const name of names.sort()) {
  try {
    const file = readPabulib(readInput(join(directory, name)));
    if (!declaresRule(file)) continue;
    if (officialWinners(file)) compared++;
    const official = compareWithOfficial(file, winnersOf(file));
    counted++;
    if (official?.agrees) agreeing++;
    else if (official)
      console.log(`DIFFERS ${name}: missing [${official.missing}], extra [${official.extra}]`);
  } catch (error) {
    failed++;
    console.log(`FAILED ${name}: ${String(error)}`);
  }
}
console.log(
  `${names.length} files, ${failed} failed, ${counted} counted by the rule they declare.`,
);
console.log(`${agreeing} of the ${compared} that also mark winners give those winners.`);
process.exitCode = failed === 0 && names.length > 0 ? 0 : 1;
collectGarbageBeforeExit();
