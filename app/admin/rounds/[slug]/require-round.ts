import { notFound } from 'next/navigation';
import { findRound } from '@/lib/domain/rounds/find-round';
import type { Person } from '@/lib/platform/access/actor';
import type { Permission } from '@/lib/platform/access/permissions';
import type { Round } from '@/lib/platform/db/models';
import type { SearchParams } from '@/lib/web/http/search-params';
import { requirePermission } from '@/lib/web/session/session';

export interface RoundPageProps<Params = object> {
  params: Promise<{ slug: string } & Params>;
  searchParams: SearchParams;
}

interface StaffRound {
  actor: Person;
  round: Round;
  /** The address of the round's overview, below which its other pages lie. */
  home: string;
}

/** Starts every staff page of a round. `tab` is where to come back to after signing in. */
export async function requireRound(
  params: Promise<{ slug: string }>,
  permission: Permission,
  tab = '',
): Promise<StaffRound> {
  const { slug } = await params;
  const home = `/admin/rounds/${slug}`;
  const actor = await requirePermission(permission, home + tab);
  return { actor, round: (await findRound(slug)) ?? notFound(), home };
}
