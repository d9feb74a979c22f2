// What the counting page and its worker say to each other. The file is read afresh for each task.
import type { Amount, BallotType, Choice } from '@/lib/core/counting/election';
import type { CountErrorCode } from '@/lib/core/counting/errors';
import type { CountOptions } from '@/lib/core/counting/options';
import type { CountProgress } from '@/lib/core/counting/result';
import type { RoundReport } from '@/lib/core/explain/round-report';
import type { Rules } from '@/lib/core/explain/rules-words';
import type { FileErrorCode } from '@/lib/core/formats/file-error';
import type { FileWarningCode } from '@/lib/core/formats/warnings';

/** Something wrong or odd in the file or the options. `message` is in English. */
export interface Problem {
  readonly code: FileErrorCode | FileWarningCode | CountErrorCode;
  readonly message: string;
  readonly line?: number;
}

export interface FileFacts {
  readonly name: string;
  readonly currency: string;
  readonly ballotType: BallotType;
  readonly budget: Amount;
  readonly projects: number;
  readonly ballots: number;
  /** The official winners, if the file marks them. */
  readonly selected?: readonly string[];
  /** How the file says that it was counted. `comment` is its own account of a rule not known here. */
  readonly declared?: Rules & { readonly approximate: boolean; readonly comment?: string };
  readonly hasQuestions: boolean;
  readonly warnings: readonly Problem[];
}

export type Task = { readonly file: File } & (
  | { readonly kind: 'inspect' }
  | { readonly kind: 'count'; readonly options: Partial<CountOptions> }
  | { readonly kind: 'find-ballot'; readonly voter: string }
);

export interface Answers {
  readonly inspect: FileFacts;
  readonly count: RoundReport;
  readonly 'find-ballot': Choice[] | undefined;
}

export interface WorkProgress extends CountProgress {
  readonly explaining?: true;
}

/** Without a problem, the fault is not in the file or the options. */
export interface Failure {
  readonly problem?: Problem;
  /** The counting option to change. */
  readonly option?: string;
}

export type Outcome<Answer> = { readonly answer: Answer } | { readonly failure: Failure };

export type WorkerMessage<Answer> = Outcome<Answer> | { readonly progress: WorkProgress };
