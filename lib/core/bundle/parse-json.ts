const MAX_DEPTH = 64;

/** Throws also for JSON that could not be hashed: `1e999` reads as Infinity, and stacks are finite. */
export function parseJson(text: string): unknown {
  const value: unknown = JSON.parse(text);
  requireHashable(value, 0);
  return value;
}

function requireHashable(value: unknown, depth: number): void {
  if (typeof value === 'number' && !Number.isFinite(value)) {
    throw new Error('It holds a number that is too large.');
  }
  if (!(value instanceof Object)) return;
  if (depth === MAX_DEPTH) throw new Error(`It is nested more than ${MAX_DEPTH} deep.`);
  for (const member of Object.values(value)) requireHashable(member, depth + 1);
}
