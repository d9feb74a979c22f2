/** A ballot that was started on this device. Kept until it is cast, or goes stale. */
export interface Draft {
  readonly marks: readonly (readonly [project: string, mark: string])[];
  /** New with every change, so that sending the same ballot twice gives the same tracker. */
  readonly nonce: string;
}

const PREFIX = 'evenshare-ballot:';
const FORMAT = 1;
const KEPT_MS = 7 * 24 * 60 * 60 * 1000;

export const draftKey = (voterKey: string, budget: string): string =>
  `${PREFIX}${voterKey}:${budget}`;

/** Enough of a nonce to recognise a draft by, and far too little to guess the rest from. */
export const draftIdOf = (nonce: string): string => nonce.slice(0, 6);

export function newNonce(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Storage can be switched off, full or damaged. Voting must work all the same. */
function quietly<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function readDraft(key: string): Draft | undefined {
  return quietly(() => {
    const { format, savedAt, marks, nonce } = JSON.parse(localStorage.getItem(key) ?? '');
    if (format !== FORMAT || !(Date.now() - savedAt < KEPT_MS)) return undefined;
    return {
      marks: marks.map(([project, mark]: unknown[]) => [String(project), String(mark)]),
      nonce: String(nonce),
    };
  });
}

export function writeDraft(key: string, draft: Draft | undefined): void {
  quietly(() =>
    draft?.marks.length
      ? localStorage.setItem(key, JSON.stringify({ format: FORMAT, savedAt: Date.now(), ...draft }))
      : localStorage.removeItem(key),
  );
}

const storedKeys = (): string[] =>
  quietly(() => Object.keys(localStorage).filter((key) => key.startsWith(PREFIX))) ?? [];

export function forgetStaleDrafts(): void {
  for (const key of storedKeys()) if (!readDraft(key)) writeDraft(key, undefined);
}

export function forgetAllDrafts(): void {
  for (const key of storedKeys()) writeDraft(key, undefined);
}
