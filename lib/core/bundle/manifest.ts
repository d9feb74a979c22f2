import type { CountResult } from '@/lib/core/counting/result';
import type { FrozenSettings } from '@/lib/core/election/frozen-settings';
import type { Format } from '@/lib/core/election/settings-format';

export const MANIFEST_FILE = 'manifest.json';
export const SIGNATURE_FILE = 'manifest.sig';
export const RESULT_FILE = 'result.json';
export const LOG_FILE = 'log.json';
export const ballotsFile = (budget: string): string => `${budget}.pb`;
export const checksFile = (budget: string): string => `${budget}.checks.txt`;
export const trackersFile = (budget: string): string => `${budget}.trackers.txt`;

export type BundleFiles = ReadonlyMap<string, Uint8Array>;

export type PublicAmendment = { readonly at: string; readonly reason: string } & (
  | { readonly kind: 'deadline-extended'; readonly votingClosesAt: string }
  | { readonly kind: 'project-withdrawn'; readonly project: string }
);

export interface Manifest {
  readonly format: Format;
  readonly fingerprint: string;
  readonly settings: FrozenSettings;
  readonly amendments: readonly PublicAmendment[];
  readonly closedAt: string;
  readonly publishedAt: string;
  readonly publicKey: string;
  /** The SHA-256 of every file but the manifest and its signature. */
  readonly files: Readonly<Record<string, string>>;
}

export interface ResultFile {
  readonly format: Format;
  readonly budgets: readonly (CountResult & { readonly id: string })[];
}
