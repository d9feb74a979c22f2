import { db } from '@/lib/db/client';
import type { City } from '@/lib/models';

/** The city's settings as they are stored, for the staff who change them. */
export function citySettings(): Promise<City> {
  return db().city.findFirstOrThrow();
}
