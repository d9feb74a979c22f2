// FUZZ=100 runs a hundred times as many cases, from a new seed.
export const FUZZ = Number(process.env.FUZZ ?? 0);
export const settings = (runs) => (FUZZ ? { numRuns: runs * FUZZ } : { numRuns: runs, seed: 2023 });

export const patience = { timeout: 60_000 * (FUZZ || 1) };
