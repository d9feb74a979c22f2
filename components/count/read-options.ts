import type { CountOptions } from '@/lib/core/counting/options';
import { parseAmount } from '@/lib/core/formats/amount';
import { parsePart } from '@/lib/core/formats/part';

export const TIE_ORDERS = {
  cheapest: ['cheapest', 'most-votes', 'listed'],
  dearest: ['dearest', 'most-votes', 'listed'],
  votes: ['most-votes', 'cheapest', 'listed'],
  listed: ['listed'],
} as const;

const split = (text: string, mark: string): string[] =>
  text
    .split(mark)
    .map((part) => part.trim())
    .filter(Boolean);

function splitAtLast(text: string, mark: string): [string, string] {
  const at = text.lastIndexOf(mark);
  return at < 0 ? [text, ''] : [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

function amountOf(text: string): string {
  const parsed = parseAmount(text);
  return parsed.ok ? parsed.value : text;
}

/** What makes no sense is passed on as typed, for the count to refuse with its own message. */
export function readOptions(
  form: FormData,
  declared: Partial<CountOptions> = {},
): Partial<CountOptions> {
  if (form.get('rule') === 'declared') return declared;
  if (form.get('rule') === 'decisions') return { decisions: true };
  const field = <T>(name: keyof CountOptions, read: (text: string) => T): T | undefined => {
    const text = (form.get(name) as string | null)?.trim();
    return text ? read(text) : undefined;
  };
  const whole = (text: string): number | string => (/^\d+$/.test(text) ? Number(text) : text);
  const lines = <T>(name: keyof CountOptions, read: (line: string) => T): T[] | undefined =>
    field(name, (text) => split(text, '\n').map(read));
  const choices = [
    'rule',
    'utility',
    'completion',
    'stop',
    'start',
    'comparison',
    'misfit',
  ] as const;
  const parts = ['lastFit', 'minShare', 'minCostShare'] as const;
  return {
    ...Object.fromEntries(choices.map((name) => [name, field(name, String)])),
    ...Object.fromEntries(
      parts.map((name) => [name, field(name, (text) => parsePart(text) ?? text)]),
    ),
    topUp: field('topUp', Boolean),
    lastPart: field('lastPart', Boolean),
    increment: field('increment', amountOf),
    ties: field('ties', (task) => TIE_ORDERS[task as keyof typeof TIE_ORDERS]),
    seats: field('seats', whole),
    minSupport: field('minSupport', whole),
    minScore: field('minScore', amountOf),
    divisible: field('divisible', (text) => split(text, ',')),
    exclusiveGroups: lines('exclusiveGroups', (line) => split(line, ',')),
    categoryCaps: lines('categoryCaps', (line) => {
      const [category, cap] = splitAtLast(line, '=');
      return { category, cap: amountOf(cap) };
    }),
    substituteGroups: lines('substituteGroups', (line) => {
      const [projects, factors] = splitAtLast(line, ':').map((part) => split(part, ','));
      return { projects, factors };
    }),
  } as Partial<CountOptions>;
}
