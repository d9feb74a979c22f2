import { randomUUID } from 'node:crypto';
import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { ANONYMOUS, type Person } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { db } from '@/lib/platform/db/client';
import { pool } from '@/lib/platform/db/pool';
import { transaction } from '@/lib/platform/db/transaction';
import { config } from '@/lib/platform/env/config';
import { logAction } from '@/lib/platform/log/log-action';
import { personOf } from './subject';

export const SESSION_HOURS = 12;

/** Long enough to read a ballot without JavaScript. With it, the page signs out sooner. */
export const STATION_IDLE_MINUTES = 10;

export const staffIdleMinutes = (): number => config().EVENSHARE_STAFF_IDLE_MINUTES ?? 30;

/** What the encrypted cookie holds. Nothing is stored of a resident's until they sign out. */
export interface Session {
  readonly id: string;
  /** From `encodeSubject`. */
  readonly subject: string;
  /** In milliseconds since 1970. Use does not move it. */
  readonly endsAt: number;
  /** Set if the session has a row in `TimedSession`. */
  readonly idleMinutes?: number;
}

export async function beginSession(subject: string): Promise<Session> {
  const session = { id: randomUUID(), subject, endsAt: Date.now() + SESSION_HOURS * 3_600_000 };
  const { user, station } = await personOf(subject);
  if (!station && !user?.roles.length) return session;

  const idleMinutes = station ? STATION_IDLE_MINUTES : staffIdleMinutes();
  if (station) await db().timedSession.deleteMany({ where: { stationId: station.id } });
  await db().$executeRaw`
    INSERT INTO "TimedSession" (id, "userId", "stationId", "idleAt")
    VALUES (${session.id}::uuid, ${user?.id ?? null}::uuid, ${station?.id ?? null}::uuid,
      now() + make_interval(mins => ${idleMinutes}))`;
  return { ...session, idleMinutes };
}

async function wasSignedOut({ id }: Session): Promise<boolean> {
  const { rows } = await pool().query('SELECT FROM "EndedSession" WHERE id = $1', [id]);
  return rows.length > 0;
}

interface TimedState {
  readonly secondFactorShown: boolean;
  readonly hasSecondFactor: boolean;
}

async function timedState(session: Session, isUse: boolean): Promise<TimedState | undefined> {
  // Most requests write nothing, as the time is moved on at most every ten seconds.
  const { rows } = await pool().query<TimedState>(
    `WITH used AS (
       UPDATE "TimedSession" SET "idleAt" = now() + make_interval(mins => $2)
       WHERE id = $1 AND $3 AND "idleAt" > now()
         AND "idleAt" < now() + make_interval(mins => $2, secs => -10))
     SELECT "secondFactorShown",
       EXISTS (SELECT FROM "SecondFactor" f WHERE f."userId" = s."userId") AS "hasSecondFactor"
     FROM "TimedSession" s WHERE id = $1 AND "idleAt" > now()`,
    [session.id, session.idleMinutes, isUse],
  );
  return rows[0];
}

/** Who holds the session, or `ANONYMOUS` once it has ended. `isUse` keeps it from going idle. */
export async function resumeSession(session: Session, isUse = true): Promise<Person> {
  if (session.endsAt <= Date.now()) return ANONYMOUS;
  if (!session.idleMinutes) {
    const [ended, person] = await Promise.all([wasSignedOut(session), personOf(session.subject)]);
    // Whoever has joined the staff since they signed in needs a session of the stricter kind.
    return ended || person.user?.roles.length ? ANONYMOUS : person;
  }
  const state = await timedState(session, isUse);
  if (!state) return ANONYMOUS;
  const person = await personOf(session.subject);
  const { user } = person;
  if (!user?.roles.length || state.secondFactorShown) return person;
  if (state.hasSecondFactor) return { kind: 'person', secondStep: { due: 'code', user } };
  const isRequired = config().EVENSHARE_SECOND_FACTOR === 'required';
  return isRequired ? { kind: 'person', secondStep: { due: 'set-up', user } } : person;
}

/** Ends it for every copy of its cookie. */
export async function revokeSession({ id, endsAt, idleMinutes }: Session): Promise<void> {
  if (idleMinutes) await db().timedSession.deleteMany({ where: { id } });
  else {
    const data = { id, expiresOn: new Date(endsAt) };
    await db().endedSession.createMany({ data, skipDuplicates: true });
  }
}

/** Signs a staff member out everywhere: oneself, or anyone for an administrator. */
export async function endAllSessions(actor: Person, userId = actor.user?.id): Promise<Result> {
  const permission = userId === actor.user?.id ? 'admin.view' : 'staff.manage';
  if (!userId || !can(actor, permission)) return refuse('forbidden');
  return transaction(async (tx) => {
    await tx.timedSession.deleteMany({ where: { userId } });
    await logAction(tx, actor, 'staff.sessions-ended', null, { userId });
    return ok();
  });
}

export async function sweepSessions(now: Date): Promise<void> {
  await db().timedSession.deleteMany({ where: { idleAt: { lt: now } } });
  const yesterday = new Date(now.getTime() - 86_400_000);
  await db().endedSession.deleteMany({ where: { expiresOn: { lte: yesterday } } });
}
