'use server';

import * as z from 'zod';
import { refuse } from '@/lib/core/basics/result';
import { findRound } from '@/lib/domain/rounds/find-round';
import { STATION_PATH } from '@/lib/domain/rounds/paths';
import { handOver } from '@/lib/domain/stations/hand-over';
import { clearStation, closeStation, openStation } from '@/lib/domain/stations/stations';
import { recordId, slug } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';
import { endSession } from '@/lib/web/session/session';
import { becomeStation } from '@/lib/web/session/station-cookie';
import { voterSearchAction } from '../voters/search-action';

export const findStationVoterAction = voterSearchAction(
  'station.run',
  'stations',
  'stations/voter',
);

export const openStationAction = formAction({
  permission: 'station.run',
  schema: z.object({ roundId: recordId }),
  run: (actor, { roundId }) => openStation(actor, roundId),
  async done(token) {
    // Voters will hold this device, so the clerk must not stay signed in on it.
    await endSession();
    await becomeStation(token);
    return { redirect: STATION_PATH };
  },
});

export const changeStationAction = formAction({
  permission: 'station.run',
  schema: z.object({ roundId: recordId, stationId: recordId, step: z.enum(['clear', 'close']) }),
  run: (actor, input) => (input.step === 'clear' ? clearStation : closeStation)(actor, input),
});

export const handOverAction = formAction({
  permission: 'station.run',
  schema: z.object({ slug, voterId: recordId, stationId: recordId }),
  async run(actor, input) {
    const round = await findRound(input.slug);
    return round ? handOver(actor, round, input) : refuse('not-found');
  },
  done: (number, input) => ({ redirect: `/admin/rounds/${input.slug}/stations?ready=${number}` }),
});
