import { statfs } from 'node:fs/promises';
import { MEGABYTE } from '@/lib/core/formats/limits';
import { pool } from '@/lib/platform/db/client';
import { embeddedIn } from '@/lib/platform/db/embedded/location';
import { type Finding, fine, problem } from './finding';

const TOLERATED_SECONDS = 5;
const SPARE_MEGABYTES = 1024;

/** Another machine's time, read at some moment between `asked` and `answered` on this one. */
export interface ClockReading {
  readonly other: string;
  readonly time: number;
  readonly asked: number;
  readonly answered: number;
}

export async function checkClock(site?: ClockReading): Promise<Finding[]> {
  const asked = Date.now();
  const { rows } = await pool().query<{ now: Date }>('SELECT clock_timestamp() AS now');
  const database = { other: 'the database', time: +rows[0].now, asked, answered: Date.now() };
  const differences = [database, ...(site ? [site] : [])].flatMap(({ other, ...reading }) => {
    const apart = Math.max(reading.asked - reading.time, reading.time - reading.answered);
    const seconds = Math.round(apart / 1000);
    return seconds > TOLERATED_SECONDS ? [problem('clockDiffers', { other, seconds })] : [];
  });
  return differences.length > 0
    ? differences
    : [fine('clockAgrees', { time: new Date().toUTCString() })];
}

export async function checkDisk(): Promise<Finding[]> {
  const { rows } = await pool().query('SELECT pg_database_size(current_database()) AS bytes');
  const used = Math.ceil(rows[0].bytes / MEGABYTE);
  const wanted = used + SPARE_MEGABYTES;
  const directory = embeddedIn();
  if (!directory) return [fine('diskUnseen', { used, wanted })];
  const { bavail, bsize } = await statfs(/* turbopackIgnore: true */ `${directory}/postgres`);
  const free = Math.floor((bavail * bsize) / MEGABYTE);
  return [
    free < wanted
      ? problem('diskLow', { free, wanted, directory })
      : fine('diskEnough', { free, used }),
  ];
}
