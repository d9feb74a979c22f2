import type { Refill } from '@/lib/core/election/refill';

export const ADDENDUM_FORMAT = 2;

export const addendumFile = (number: number): string => `addendum-${number}.json`;
export const addendumSignatureFile = (number: number): string => `addendum-${number}.sig`;

/** What an addendum decides. */
export interface AddendumContent {
  readonly abandoned: readonly { readonly project: string; readonly reason: string }[];
  /** One for each budget that has an abandoned project, in the order of the settings. */
  readonly budgets: readonly (Refill & { readonly id: string })[];
}

export interface Addendum extends AddendumContent {
  readonly format: typeof ADDENDUM_FORMAT;
  /** From 1. */
  readonly number: number;
  readonly fingerprint: string;
  /** The SHA-256 of the addendum before it, or of manifest.json for the first. */
  readonly previous: string;
  readonly publishedAt: string;
  readonly publicKey: string;
}

/** What one budget's addenda have added and abandoned, up to and with `abandonedNow`. */
export function historyOf(
  budget: { readonly id: string; readonly projects: readonly { readonly id: string }[] },
  earlier: readonly AddendumContent[],
  abandonedNow: AddendumContent['abandoned'],
): { added: string[]; abandoned: string[]; isReopened: boolean } {
  const own = (abandoned: AddendumContent['abandoned']): string[] =>
    abandoned
      .map(({ project }) => project)
      .filter((id) => budget.projects.some((p) => p.id === id));
  return {
    added: earlier.flatMap(
      ({ budgets }) => budgets.find(({ id }) => id === budget.id)?.funded ?? [],
    ),
    abandoned: own([...earlier.flatMap(({ abandoned }) => abandoned), ...abandonedNow]),
    isReopened: own(abandonedNow).length > 0,
  };
}
