import { cookies } from 'next/headers';
import * as z from 'zod';
import { MAX_SITTING } from '@/lib/domain/ballots/plan-sitting';
import { setPrivateCookie } from '@/lib/web/http/private-cookie';

const COOKIE = 'receipts';
const MINUTES = 60;

const receiptSchema = z.object({
  voterKey: z.string(),
  budget: z.string(),
  tracker: z.string(),
  /** Names the draft that was cast, so that the browser can clear it. */
  draftId: z.string(),
  /** Absent where trackers are published apart: with it, anyone could work out the choices. */
  nonce: z.string().optional(),
  castAt: z.iso.datetime(),
});

/** Lets the confirmation be reloaded and printed. */
export type KeptReceipt = z.infer<typeof receiptSchema>;

export async function keptReceipts(voterKey: string): Promise<KeptReceipt[]> {
  try {
    const kept = z
      .array(receiptSchema)
      .parse(JSON.parse((await cookies()).get(COOKIE)?.value ?? '[]'));
    return kept.filter((receipt) => receipt.voterKey === voterKey);
  } catch {
    return [];
  }
}

export async function keepReceipts(receipts: readonly KeptReceipt[]): Promise<void> {
  const others = (await keptReceipts(receipts[0].voterKey)).filter(
    ({ budget }) => !receipts.some((receipt) => receipt.budget === budget),
  );
  await setPrivateCookie(
    COOKIE,
    JSON.stringify([...receipts, ...others].slice(0, MAX_SITTING)),
    '/',
    MINUTES,
  );
}

export function forgetReceipts(): Promise<void> {
  return setPrivateCookie(COOKIE, '', '/', 0);
}
