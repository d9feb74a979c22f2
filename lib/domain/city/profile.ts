import { cache } from 'react';
import { db } from '@/lib/platform/db/client';
import { logFault } from '@/lib/platform/env/events';
import { DEFAULT_ACCENT } from './palette';

/** What every page shows of the city. */
export interface CityProfile {
  name: string;
  accent: string;
  locale: string;
  timeZone: string;
  logoUrl: string | null;
  contact: string;
  isSample: boolean;
  tiles: { url: string; attribution: string } | null;
}

const UNNAMED_CITY: CityProfile = {
  name: 'Evenshare',
  accent: DEFAULT_ACCENT,
  locale: 'en',
  timeZone: 'UTC',
  logoUrl: null,
  contact: '',
  isSample: false,
  tiles: null,
};

/** Never fails, so that the error page can still be drawn while the database is away. */
export const cityProfile = cache(async (): Promise<CityProfile> => {
  try {
    const [city] = await db().$queryRaw<CityProfile[]>`
      SELECT coalesce(nullif(name, ''), ${UNNAMED_CITY.name}) AS name,
        coalesce("accentColor", ${DEFAULT_ACCENT}) AS accent,
        locale, "timeZone", contact, "sampleData" AS "isSample",
        '/city/logo?version=' || md5(logo) AS "logoUrl",
        CASE WHEN "mapTilesUrl" <> ''
          THEN json_build_object('url', "mapTilesUrl", 'attribution', "mapAttribution")
        END AS tiles
      FROM "City"`;
    return city;
  } catch (error) {
    logFault('city.unread', error);
    return UNNAMED_CITY;
  }
});
