import { Temporal } from 'temporal-polyfill';

/** A moment as the clock on the town hall shows it, in the formats of date and time inputs. */
interface LocalTime {
  readonly date: string;
  readonly time: string;
}

export function localTimeOf(moment: Date, timeZone: string): LocalTime {
  const local = Temporal.Instant.fromEpochMilliseconds(moment.getTime()).toZonedDateTimeISO(
    timeZone,
  );
  return {
    date: local.toPlainDate().toString(),
    time: local.toPlainTime().toString({ smallestUnit: 'minute' }),
  };
}

/** Where the clocks go back and show a time twice, `repeated` says which one is meant. */
export function momentOf(
  { date, time }: LocalTime,
  timeZone: string,
  repeated: 'earlier' | 'later',
): Date | 'date-time' | 'skipped-time' {
  if (!/^\d{4}-\d\d-\d\d$/.test(date) || !/^\d\d:\d\d(:\d\d)?$/.test(time)) return 'date-time';
  try {
    const plain = Temporal.PlainDateTime.from(`${date}T${time}`);
    const zoned = plain.toZonedDateTime(timeZone, { disambiguation: repeated });
    return zoned.toPlainDateTime().equals(plain)
      ? new Date(zoned.epochMilliseconds)
      : 'skipped-time';
  } catch (error) {
    if (error instanceof RangeError) return 'date-time';
    throw error;
  }
}
