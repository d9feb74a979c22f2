import type { FormState } from '@/lib/web/actions/state';

/** The step that a form posted without JavaScript asks for. A refused one stays where it was. */
export function postedStep({ values = {}, error }: FormState, review: number): number {
  const from = Number(values.goTo ?? values.step);
  const move = error ? 0 : ({ review: 1, change: -1 }[String(values.intent)] ?? 0);
  return Math.min(Math.max(Math.trunc(from + move) || 0, 0), review);
}
