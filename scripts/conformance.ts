// Counts every case with a known result in a folder, through the flags and the file reader of
// `evenshare count`. Usage: npm run conformance -- DIR [TEXT THAT A CASE'S LABEL MUST CONTAIN]
import { Command } from 'commander';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { count, type CountResult } from '../lib/core/counting';
import { toFraction } from '../lib/core/counting/exact';
import { readPabulib, type PabulibFile } from '../lib/core/formats/pabulib/read';
import { addCountFlags, countOptionsFrom } from '../lib/entry/cli/count-flags';
import { readInput } from '../lib/entry/cli/election-file';
import { collectGarbageBeforeExit } from '../lib/platform/env/collect-garbage';

interface Case {
  readonly name?: string;
  readonly file?: string;
  /** The text of a `.pb` file, in place of `file`. */
  readonly election?: string;
  readonly options: Readonly<Record<string, string | boolean>>;
  readonly funded?: readonly string[];
  readonly anyOf?: readonly (readonly string[])[];
  readonly fractions?: Readonly<Record<string, string>>;
  readonly spent?: string;
  readonly share?: string;
}

const CASE_LISTS = ['expected.json', 'expected-large.json', 'small.json'];

const [folder, filter = ''] = process.argv.slice(2);
if (!folder) {
  console.error(`Usage: npm run conformance -- DIR, where DIR holds ${CASE_LISTS.join(', ')}`);
  process.exit(2);
}
const directory = resolve(process.env.INIT_CWD ?? '.', folder);

let latest: { path: string; file: PabulibFile } | undefined;
function electionOf({ file, election }: Case): PabulibFile {
  if (file === undefined) return readPabulib(election ?? '');
  const path = join(directory, 'pabulib', file);
  if (latest?.path !== path) latest = { path, file: readPabulib(readInput(path)) };
  return latest.file;
}

const argumentsOf = ({ options }: Case): string[] =>
  Object.entries(options).flatMap(([flag, value]) =>
    value === true ? [`--${flag}`] : [`--${flag}`, String(value)],
  );

function countCase(expected: Case): CountResult {
  const command = addCountFlags(new Command().exitOverride().configureOutput({ writeErr() {} }));
  const flags = command.parse(argumentsOf(expected), { from: 'user' }).opts();
  const file = electionOf(expected);
  return count(file.election, countOptionsFrom(flags, file));
}

const asSet = (ids: readonly string[]): string => ids.toSorted().join(',');
const asParts = (fractions: Readonly<Record<string, string>> = {}): string =>
  asSet(Object.entries(fractions).map(([id, part]) => `${id}=${part}`));

function differences(expected: Case, result: CountResult): string[] {
  const found: string[] = [];
  const check = (what: string, got: string, allowed: readonly string[]): void => {
    if (!allowed.includes(got)) found.push(`${what} is ${got}, not ${allowed.join(' or ')}`);
  };
  const { funded, anyOf = funded && [funded], fractions, spent, share } = expected;
  if (anyOf) check('funded', asSet(result.funded), anyOf.map(asSet));
  if (fractions) check('fractions', asParts(result.fractions), [asParts(fractions)]);
  if (!anyOf && !fractions) found.push('the case states no winners');
  if (spent && !toFraction(spent).equals(toFraction(result.spent))) {
    check('spent', result.spent, [spent]);
  }
  if (share) check('share', result.share, [share]);
  return found;
}

function problemsOf(expected: Case): string[] {
  try {
    return differences(expected, countCase(expected));
  } catch (error) {
    return [String(error)];
  }
}

let passed = 0;
let failed = 0;
for (const list of CASE_LISTS.filter((name) => existsSync(join(directory, name)))) {
  const cases = JSON.parse(readFileSync(join(directory, list), 'utf8')) as Case[];
  const passedBefore = passed;
  for (const expected of cases) {
    const label = [`${list}:`, expected.file ?? expected.name, ...argumentsOf(expected)].join(' ');
    if (!label.includes(filter)) continue;
    const problems = problemsOf(expected);
    if (problems.length === 0) passed++;
    else {
      failed++;
      console.log(`FAILED ${label}\n  ${problems.join('\n  ')}`);
    }
  }
  console.log(`${list}: ${passed - passedBefore} of ${cases.length}`);
}
if (passed + failed === 0) console.error(`No cases were found in ${directory}.`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
collectGarbageBeforeExit();
