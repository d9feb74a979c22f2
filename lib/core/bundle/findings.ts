import type messages from '@/messages/en/audit.json';

/** One way in which a bundle is not what it claims. Its other members fill in the sentence. */
export interface Finding {
  readonly code: keyof typeof messages.findings;
  readonly [value: string]: string | number;
}

/** A fault that leaves nothing further to check. */
export class Unverifiable extends Error {
  constructor(readonly finding: Finding) {
    super(finding.code);
  }
}

const MAX_OF_A_KIND = 10;
const MAX_VALUE_LENGTH = 200;

/** Keeps the report readable when a million ballots differ. */
export function firstFew(findings: readonly Finding[]): Finding[] {
  const more = findings.length - MAX_OF_A_KIND;
  return more > 0 ? [...findings.slice(0, MAX_OF_A_KIND), { code: 'more', more }] : [...findings];
}

export function shown(value: unknown): string {
  const text = typeof value === 'string' ? value : (JSON.stringify(value) ?? '–');
  return text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}…` : text;
}
