import { DEFAULT_ACCENT } from './palette';

/** What every page shows of the city. */
export interface CityProfile {
  name: string;
  accent: string;
  locale: string;
  timeZone: string;
  logoUrl: string | null;
  contact: string | null;
  isSample: boolean;
}

const UNNAMED_CITY: CityProfile = {
  name: 'Evenshare',
  accent: DEFAULT_ACCENT,
  locale: 'en',
  timeZone: 'UTC',
  logoUrl: null,
  contact: null,
  isSample: false,
};

export async function cityProfile(): Promise<CityProfile> {
  return UNNAMED_CITY;
}
