import { redirect } from 'next/navigation';
import { forgetReceipts } from '@/components/voting/kept-receipts';
import { STATION_PATH } from '@/lib/domain/rounds/paths';
import { route } from '@/lib/web/api/route';
import { endSession } from '@/lib/web/session/session';
import { stationToken } from '@/lib/web/session/station-cookie';

/** A GET, as a page without JavaScript can do nothing else by itself. Only a station is signed out. */
export const GET = route('public', async () => {
  if (await stationToken()) {
    await endSession();
    await forgetReceipts();
  }
  redirect(STATION_PATH);
});
