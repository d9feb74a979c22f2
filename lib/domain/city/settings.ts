import { db } from '@/lib/platform/db/client';
import type { City } from '@/lib/platform/db/models';

/** The city's settings as they are stored, for the staff who change them. */
export function citySettings(): Promise<City> {
  return db().city.findFirstOrThrow();
}

export async function cityLogo(): Promise<Uint8Array<ArrayBuffer> | null> {
  return (await db().city.findFirstOrThrow({ select: { logo: true } })).logo;
}

export function cityStatements(): Promise<{
  privacyStatement: string;
  accessibilityStatement: string;
}> {
  return db().city.findFirstOrThrow({
    select: { privacyStatement: true, accessibilityStatement: true },
  });
}
