export const MEGABYTE = 1024 * 1024;

/** What the readers accept. Each is well above what a real city brings. */
export const FILE_LIMITS = {
  bytes: 256 * MEGABYTE,
  unpackedBytes: 1024 * MEGABYTE,
  projects: 100_000,
  ballots: 10_000_000,
  marks: 150_000_000,
  rows: 10_000_000,
  columns: 1000,
  cellBytes: MEGABYTE,
  digits: 40,
  pointDecimals: 6,
} as const;

export const megabytes = (bytes: number): string => `${Math.round(bytes / MEGABYTE)} MB`;
