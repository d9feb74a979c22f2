import type { User } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';

/** Finds or makes the account of an address that its holder has just proved to be theirs. */
export function admitAccount(tx: Transaction, email: string): Promise<User> {
  return tx.user.upsert({
    where: { email },
    create: { email, hasSignedIn: true },
    update: { hasSignedIn: true },
  });
}
