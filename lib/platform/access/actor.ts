import type { Role } from '@/lib/platform/db/models';
import type { RollIdentity } from './city-account';

interface SignedInUser {
  readonly id: string;
  readonly email: string;
  readonly name: string;
  readonly roles: readonly Role[];
}

/** Someone at a browser. Signed in, they have an account or have shown a voter's credential. */
export interface Person {
  readonly kind: 'person';
  readonly user?: SignedInUser;
  /** Takes the place of `user`, who may do nothing until they have shown a second factor. */
  readonly secondStep?: { readonly due: 'code' | 'set-up'; readonly user: SignedInUser };
  readonly voter?: {
    readonly id: string;
    readonly roundId: string;
    /** The contact that confirmed the voter's details, if they showed nothing stronger. */
    readonly byDetailsFrom?: string;
  };
  /** Set for a voter at a station. `castBefore` has the public ids of budgets they had voted on. */
  readonly station?: {
    readonly id: string;
    readonly voterName: string | null;
    readonly castBefore: readonly string[];
  };
  /** A phone number or e-mail address that they confirmed without signing in to an account. */
  readonly contact?: string;
  /** Set while a guardian chooses between themselves and their children. */
  readonly guardian?: { readonly id: string; readonly via: string };
  /** From the city's provider. Whether it is on a round's roll is for `identifyVoter` to say. */
  readonly cityAccount?: RollIdentity;
  /** The other values of a claim that is a list. */
  readonly cityAliases?: readonly RollIdentity[];
}

/** Whoever holds the database: the operator's commands, and the clock. */
interface System {
  readonly kind: 'command-line' | 'schedule';
}

export type Actor = Person | System;

export const ANONYMOUS: Person = { kind: 'person' };
export const COMMAND_LINE: System = { kind: 'command-line' };
export const SCHEDULE: System = { kind: 'schedule' };

export function userOf(actor: Actor): SignedInUser | undefined {
  return actor.kind === 'person' ? actor.user : undefined;
}

/** A station replaces no ballot, so that handing it over under the wrong name destroys none. */
export function isBarredAtStation({ station }: Person, budgetId: string): boolean {
  return station?.castBefore.includes(budgetId) ?? false;
}
