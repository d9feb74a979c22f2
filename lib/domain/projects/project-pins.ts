import type { Amount } from '@/lib/core/counting/election';
import { db } from '@/lib/platform/db/client';
import type { Project } from '@/lib/platform/db/models';
import { projectsMatching, type BrowseFilter, type Rounds } from './browse-projects';
import { ACTIVE_STATUSES } from './resident-rules';
import { shownCost } from './shown-cost';

const MAX_PINS = 500;

interface ProjectPin extends Pick<Project, 'roundId' | 'publicId' | 'name'> {
  readonly cost?: Amount;
  readonly latitude: number;
  readonly longitude: number;
}

export async function projectPins(rounds: Rounds, filter: BrowseFilter): Promise<ProjectPin[]> {
  type Row = Omit<ProjectPin, 'cost'> & Pick<Project, 'status' | 'cost' | 'proposedCost'>;
  const rows = await db().$queryRaw<Row[]>`
    SELECT "roundId", "publicId", name, latitude, longitude, status::text, cost, "proposedCost" FROM "Project"
    WHERE ${projectsMatching(rounds, filter)} AND latitude IS NOT NULL AND longitude IS NOT NULL
    ORDER BY "createdAt" DESC LIMIT ${MAX_PINS}`;
  return rows.map(({ roundId, publicId, name, latitude, longitude, ...costs }) => ({
    roundId,
    publicId,
    name,
    latitude,
    longitude,
    cost: shownCost(costs),
  }));
}

/** Where a map for placing a new pin starts: at the latest project that has one, from any round. */
export async function latestPin(): Promise<{ latitude: number; longitude: number } | null> {
  const found = await db().project.findFirst({
    where: {
      status: { in: [...ACTIVE_STATUSES] },
      latitude: { not: null },
      longitude: { not: null },
    },
    select: { latitude: true, longitude: true },
    orderBy: { createdAt: 'desc' },
  });
  return found && { latitude: found.latitude!, longitude: found.longitude! };
}
