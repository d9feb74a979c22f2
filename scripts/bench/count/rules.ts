import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPabulib } from '../../../lib/core/formats/pabulib/read';
import { EVENSHARE } from './measure';
import type { Paths, Row } from './row';

const ON_APPROVALS = [
  'greedy',
  'ees',
  'ees --completion add-opt-skip',
  'ees --completion add-opt',
  'bos',
  'fres',
  'gmes',
  'phragmen',
  'seq-pav --seats 20',
];
const ON_RANKINGS = ['greedy', 'ees', 'bos', 'fres', 'ear'];

const ELECTIONS = [
  { place: 'Wieliczka', file: 'Poland_Wieliczka_2023_Green_Budget', ways: ON_APPROVALS },
  { place: 'Mokotów', file: 'Poland_Warszawa_2023_Mokotow', ways: ON_APPROVALS },
  { place: 'Kraków', file: 'Poland_Krakow_2021', ways: ON_RANKINGS },
];

/** Every rule but `pav`, against `mes` with `add1` on the same file. */
export function ruleRows({ shared }: Paths): Row[] {
  return ELECTIONS.flatMap(({ place, file, ways }) => {
    const path = join(shared, 'elections', 'pabulib', `${file}.pb`);
    const count = (...flags: string[]): string[] => [EVENSHARE, 'count', path, '--json', ...flags];
    return ways.map((way): Row => {
      const divisible = (): string[] => (way === 'gmes' ? ['--divisible', everyOther(path)] : []);
      return {
        name: `Rule ${way}, ${place}`,
        against: 'mes with add1',
        commands: () => [
          count('--rule', ...way.split(' '), ...divisible()),
          count('--completion', 'add1'),
        ],
        atMost: { ratio: 10 },
        refusal: place === 'Mokotów' && way.endsWith('add-opt') ? 'is limited to' : undefined,
      };
    });
  });
}

/** Half of the projects, so that both kinds are in play. */
function everyOther(path: string): string {
  const { projects } = readPabulib(readFileSync(path));
  return projects.flatMap(({ id }, at) => (at % 2 === 0 ? id : [])).join(',');
}
