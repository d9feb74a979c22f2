import { toAmount } from '@/lib/core/election/amounts';

/** An amount as a form's field starts with it: as a person would type it. */
export function toTyped(money: Parameters<typeof toAmount>[0]): string {
  // Three decimals could be read as thousands, and would be refused as ambiguous.
  return toAmount(money)
    .replace(/\.00$/, '')
    .replace(/\.\d{3}$/, '$&0');
}
