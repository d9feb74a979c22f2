import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { madeUpCity } from './made-up-city';
import { EVENSHARE } from './measure';
import type { Paths, Row } from './row';

const LODZ = 'Poland_Lodz_2022';

/** The speed targets of `mes` with `add1`. */
export function cityRows({ shared, scratch, yardstick }: Paths): Row[] {
  const real = (name: string): string => join(shared, 'elections', 'pabulib', `${name}.pb`);
  const count = (file: string): string[] => [
    EVENSHARE,
    ...['count', file, '--completion', 'add1', '--json'],
  ];
  const madeUp = (voters: number): string => {
    const file = join(scratch, `${voters}.pb`);
    writeFileSync(file, madeUpCity(voters));
    return file;
  };

  const approval = (name: string, file: string, ratio: number, megabytes?: number): Row => ({
    name,
    against: 'yardstick',
    commands: () => [count(real(file)), [yardstick, real(file)]],
    atMost: { ratio, megabytes },
    sameWinners: true,
  });
  const otherBallots = (name: string, file: string): Row => ({
    name,
    against: 'yardstick on Łódź',
    commands: () => [count(real(file)), [yardstick, real(LODZ)]],
    atMost: { ratio: 3 },
  });
  return [
    approval('Toulouse 2022', 'France_Toulouse_2022', 1.5, 500),
    approval('Warsaw Mokotów 2023', 'Poland_Warszawa_2023_Mokotow', 1.5, 500),
    approval('Łódź 2022', LODZ, 1.5, 500),
    approval('Warsaw 2026', 'Poland_Warszawa_2026', 1.5, 500),
    otherBallots('Katowice 2020, points', 'Poland_Katowice_2020'),
    otherBallots('Kraków 2021, ranked', 'Poland_Krakow_2021'),
    approval('Budapest 2024', 'Hungary_Budapest_2024', 0.2),
    {
      name: 'A million made-up ballots',
      against: '100,000 ballots',
      commands: () => [count(madeUp(1_000_000)), count(madeUp(100_000))],
      atMost: { ratio: 12, megabytes: 2000 },
    },
  ];
}
