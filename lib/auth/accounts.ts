import type { Transaction } from '@/lib/db/transaction';
import type { User } from '@/lib/models';

/** Finds or makes the account of an address that its holder has just proved to be theirs. */
export function admitAccount(tx: Transaction, email: string): Promise<User> {
  return tx.user.upsert({
    where: { email },
    create: { email, hasSignedIn: true },
    update: { hasSignedIn: true },
  });
}
