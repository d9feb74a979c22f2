import type { Role } from '@/lib/platform/db/models';
import type { Actor } from './actor';

/** `account` is anyone signed in by e-mail; `voter` anyone who showed a voter's credential. */
type Holder = Role | 'anyone' | 'account' | 'voter';

export const PERMISSIONS = {
  public: ['anyone'],
  'account.manage': ['account'],
  'project.propose': ['account'],
  'project.endorse': ['account'],
  'ballot.cast': ['account', 'voter'],

  'admin.view': ['administrator', 'reviewer', 'clerk', 'auditor'],
  'project.inspect': ['administrator', 'reviewer', 'auditor'],
  'project.review': ['administrator', 'reviewer'],
  'voter.find': ['administrator', 'clerk'],
  'paper.enter': ['administrator', 'clerk'],
  'station.run': ['administrator', 'clerk'],
  'result.preview': ['administrator', 'auditor'],
  'log.read': ['administrator', 'auditor'],

  'round.manage': ['administrator'],
  'voter.manage': ['administrator'],
  'staff.manage': ['administrator'],
  'city.manage': ['administrator'],
  'outbox.read': ['administrator'],
} as const satisfies Record<string, readonly Holder[]>;

export type Permission = keyof typeof PERMISSIONS;

export function can(actor: Actor, permission: Permission): boolean {
  if (actor.kind !== 'person') return true;
  const held: Holder[] = ['anyone'];
  if (actor.user) held.push('account', ...actor.user.roles);
  if (actor.voter || actor.cityAccount || actor.contact) held.push('voter');
  return PERMISSIONS[permission].some((holder) => held.includes(holder));
}
