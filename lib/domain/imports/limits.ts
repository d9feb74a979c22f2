import { FILE_LIMITS, MEGABYTE } from '@/lib/core/formats/limits';
import type { ImportKind } from '@/lib/platform/db/models';

// Projects and paper are checked during a request, so their files are kept smaller.
export const MAX_UPLOAD_BYTES: Readonly<Record<ImportKind, number>> = {
  projects: 32 * MEGABYTE,
  paper: 8 * MEGABYTE,
  roll: FILE_LIMITS.bytes,
};

export const MAX_ROWS = { projects: 20_000, paper: 10_000 } as const;

export const MAX_UNPACKED_BYTES = { projects: 128 * MEGABYTE, paper: 32 * MEGABYTE } as const;
