import { cookies } from 'next/headers';
import { findStation, STATION_HOURS } from '@/lib/domain/stations/stations';
import { setPrivateCookie } from '@/lib/web/http/private-cookie';

const COOKIE = 'evenshare-station';

export async function stationToken(): Promise<string> {
  return (await cookies()).get(COOKIE)?.value ?? '';
}

/** The station that this device is, if any. */
export async function currentStation(): ReturnType<typeof findStation> {
  const token = await stationToken();
  return token ? findStation(token) : null;
}

export function becomeStation(token: string): Promise<void> {
  return setPrivateCookie(COOKIE, token, '/', STATION_HOURS * 60);
}
